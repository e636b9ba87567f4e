package org.phasorplan.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/**
 * Plain text in a frame. The platform's own box takes colours that some desktops leave unreadable.
 */
final class HoverBox extends AbstractInformationControl {
  private static final int MAX_WIDTH = 520;

  private static final int SLACK = 12;

  private final boolean dark;
  private Optional<StyledText> text = Optional.empty();

  HoverBox(Shell parent, boolean dark) {
    super(parent, false);
    this.dark = dark;
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    StyledText box = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    box.setMargins(7, 5, 7, 5);
    box.addPaintListener(
        event -> {
          event.gc.setForeground(new Color(0x8A, 0x93, 0x9D));
          event.gc.drawRectangle(0, 0, box.getSize().x - 1, box.getSize().y - 1);
        });
    text = Optional.of(box);
  }

  @Override
  public void setInformation(String information) {
    text.ifPresent(box -> box.setText(information));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    text.ifPresent(
        box -> {
          box.setBackground(dark ? new Color(0x3A, 0x3F, 0x46) : new Color(0xFF, 0xFB, 0xE6));
          box.setForeground(dark ? new Color(0xE6, 0xE9, 0xED) : new Color(0x1B, 0x1F, 0x24));
        });
  }

  @Override
  public boolean hasContents() {
    return text.filter(box -> box.getCharCount() > 0).isPresent();
  }

  @Override
  public Point computeSizeHint() {
    Point size = text.orElseThrow().computeSize(SWT.DEFAULT, SWT.DEFAULT);
    // Without some slack the last word would wrap out of sight.
    return size.x <= MAX_WIDTH
        ? new Point(size.x + SLACK, size.y)
        : new Point(
            MAX_WIDTH + 3 * SLACK, text.orElseThrow().computeSize(MAX_WIDTH, SWT.DEFAULT).y);
  }
}
