package org.phasorplan.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.phasorplan.model.GridPackage;

/** Sets the language up without the Eclipse workbench. */
public class GridStandaloneSetup extends GridStandaloneSetupGenerated {

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The generated setup does not register an imported metamodel, and the validator looks it up
    // while the injector is created.
    EPackage.Registry.INSTANCE.putIfAbsent(GridPackage.eNS_URI, GridPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
