package org.phasorplan.model.xmi;

import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.phasorplan.model.GridPackage;

/** Loads XMI of this one metamodel, and notes each element's line for messages. */
@NonNullByDefault({})
final class LineRecordingResource extends XMIResourceImpl {
  private final Map<EObject, Integer> lines;

  LineRecordingResource(URI uri, Map<EObject, Integer> lines) {
    super(uri);
    this.lines = lines;
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected org.xml.sax.helpers.DefaultHandler makeDefaultHandler() {
        return new SAXXMIHandler(resource, helper, options) {
          // EMF would open an unknown namespace, or its schema location, as an address.
          @Override
          protected EPackage getPackageForURI(String namespace) {
            if (GridPackage.eNS_URI.equals(namespace)) {
              return GridPackage.eINSTANCE;
            }
            error(
                new PackageNotFoundException(
                    namespace, getLocation(), getLineNumber(), getColumnNumber()));
            return null;
          }

          @Override
          protected void processObject(EObject element) {
            lines.put(element, getLineNumber());
            super.processObject(element);
          }
        };
      }
    };
  }
}
