package org.phasorplan.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.DerivedStateAwareResource;
import org.eclipse.xtext.resource.IDerivedStateComputer;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.phasorplan.dsl.scoping.GridScopes;
import org.phasorplan.dsl.scoping.TextLoader;
import org.phasorplan.dsl.syntax.SyntaxMessages;
import org.phasorplan.dsl.validation.LinkingMessages;

/** The language's own services, in place of Xtext's defaults. */
public class GridRuntimeModule extends AbstractGridRuntimeModule {

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return GridValues.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return DerivedStateAwareResource.class;
  }

  public Class<? extends IDerivedStateComputer> bindIDerivedStateComputer() {
    return BusExpansion.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return GridScopes.class;
  }

  /** The metamodel's validator is in the global one, and would repeat what the language's finds. */
  @Override
  public EValidator.Registry bindEValidatorRegistry() {
    return new EValidatorRegistryImpl();
  }

  public TextLoader bindTextLoader() {
    return new ImportedText();
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return WholeNames.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return SyntaxMessages.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return LinkingMessages.class;
  }

  /**
   * EMF's general constraints only repeat the syntax and linking errors, and are slow on a large
   * network.
   */
  public void configureGeneralConstraints(Binder binder) {
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
  }

  /** A label may hold dots, and names have no parts. */
  public static final class WholeNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public String getDelimiter() {
      return "";
    }
  }
}
