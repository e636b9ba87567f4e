package org.phasorplan.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.phasorplan.dsl.GridRuntimeModule;
import org.phasorplan.dsl.GridStandaloneSetup;

/** Sets the language up with its editor services. */
public class GridIdeSetup extends GridStandaloneSetup {

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new GridRuntimeModule(), new GridIdeModule()));
  }
}
