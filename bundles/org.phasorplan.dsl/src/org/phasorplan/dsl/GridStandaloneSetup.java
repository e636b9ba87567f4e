package org.phasorplan.dsl;

import com.google.inject.Injector;
import org.apache.log4j.Logger;
import org.apache.log4j.varia.NullAppender;
import org.eclipse.emf.ecore.EPackage;
import org.phasorplan.model.GridPackage;

/** Sets the language up without the Eclipse workbench. */
public class GridStandaloneSetup extends GridStandaloneSetupGenerated {

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // Xtext logs its recovery from syntax errors, and without an appender log4j complains of that.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getLogger("org.eclipse.xtext").addAppender(new NullAppender());
    }
    // The generated setup does not register an imported metamodel, and the validator looks it up
    // while the injector is created.
    EPackage.Registry.INSTANCE.putIfAbsent(GridPackage.eNS_URI, GridPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
