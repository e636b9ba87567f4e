package org.phasorplan.dsl.ide;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.TextRegion;

/** Asks Xtext's content-assist parser what the grammar allows after some words. */
final class Expectations {
  private static final Injector IDE = new GridIdeSetup().createInjector();

  private Expectations() {}

  /** Keywords, cross-references and assignments, without those inside names and numbers. */
  static List<AbstractElement> after(List<String> words) {
    String text = String.join(" ", words) + " ";
    XtextResource resource = IDE.getInstance(XtextResource.class);
    resource.setURI(URI.createURI("completion.grid"));
    IDE.getInstance(XtextResourceSet.class).getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ContentAssistContextFactory factory = IDE.getInstance(ContentAssistContextFactory.class);
    factory.setPool(MoreExecutors.newDirectExecutorService());
    return Arrays.stream(
            factory.create(text, new TextRegion(text.length(), 0), text.length(), resource))
        .flatMap(context -> context.getFirstSetGrammarElements().stream())
        .filter(element -> !GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(element)))
        .distinct()
        .toList();
  }
}
