package org.phasorplan.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.phasorplan.core.Phrases;
import org.phasorplan.model.RunFact;
import org.phasorplan.model.provider.GridItemProviderAdapterFactory;

/** Shows an element of the metamodel in the Properties view, through its item provider. */
public final class ElementProperties implements IAdapterFactory {
  private static final int MAX_VALUE = 300;

  private record Property(String category, String name, String value, String description) {}

  private record Sheet(EObject element, List<Property> properties) implements IPropertySource {
    @Override
    public Object getEditableValue() {
      return element;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
      return properties.stream()
          .map(
              property -> {
                PropertyDescriptor descriptor = new PropertyDescriptor(property, property.name);
                descriptor.setCategory(property.category);
                descriptor.setDescription(property.description);
                return descriptor;
              })
          .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(@Nullable Object id) {
      return id instanceof Property property ? Ui.cut(property.value, MAX_VALUE) : "";
    }

    @Override
    public boolean isPropertySet(@Nullable Object id) {
      return false;
    }

    // No descriptor has an editor: the text is the model's source, and a run is a record.
    @Override
    public void resetPropertyValue(@Nullable Object id) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void setPropertyValue(@Nullable Object id, @Nullable Object value) {
      throw new UnsupportedOperationException();
    }
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IPropertySource.class};
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    return adaptable instanceof EObject element && type.isAssignableFrom(Sheet.class)
        ? type.cast(new Sheet(element, properties(element)))
        : null;
  }

  /** Those that are set, and the element's facts. */
  private static List<Property> properties(EObject element) {
    GridItemProviderAdapterFactory providers = new GridItemProviderAdapterFactory();
    AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(providers);
    List<Property> properties = new ArrayList<>();
    for (IItemPropertyDescriptor descriptor : items.getPropertyDescriptors(element)) {
      if (descriptor.isPropertySet(element)) {
        Object value = items.getEditableValue(descriptor.getPropertyValue(element));
        properties.add(
            new Property(
                element.eClass().getName(),
                descriptor.getDisplayName(element),
                descriptor.getLabelProvider(element).getText(value),
                descriptor.getDescription(element)));
      }
    }
    for (EObject child : element.eContents()) {
      if (child instanceof RunFact fact && !fact.getValue().matches("null|false|\\[]|\\{}")) {
        properties.add(
            new Property(
                Phrases.heading(fact.eContainingFeature().getName()),
                Phrases.heading(fact.getName()),
                fact.getValue(),
                ""));
      }
    }
    providers.dispose();
    return properties;
  }
}
