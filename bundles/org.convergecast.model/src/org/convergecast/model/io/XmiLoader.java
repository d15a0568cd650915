package org.convergecast.model.io;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.convergecast.model.wsn.Keyed;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads one file and nothing that it points to: no DTD, no entity, no other metamodel. */
final class XmiLoader extends XMIResourceImpl {
    private static final String NAMESPACE_STEM = "urn:convergecast:wsn:";
    private static final Map<String, Object> OPTIONS = Map.of(
            OPTION_DEFER_IDREF_RESOLUTION,
            true,
            OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));

    private final Map<String, EObject> byKey = new HashMap<>();

    private XmiLoader() {
        super(URI.createURI("content"));
    }

    static <T extends EObject> T load(String file, InputStream content, Class<T> type) throws FileException {
        XmiLoader loader = new XmiLoader();
        try {
            loader.load(XmlBytes.of(content.readAllBytes()), OPTIONS);
        } catch (IOException | RuntimeException e) {
            // EMF reports some malformed references by failing, with whatever exception comes of it.
            throw explain(
                    file,
                    loader.getErrors().isEmpty()
                            ? e
                            : (Exception) loader.getErrors().get(0));
        }
        List<T> roots = loader.getContents().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
        if (roots.size() != 1) {
            throw new FileException(
                    file,
                    "holds %s %ss, not one."
                            .formatted(roots.size(), type.getSimpleName().toLowerCase(Locale.ROOT)));
        }
        loader.getContents().clear();
        return roots.get(0);
    }

    private static FileException explain(String file, Exception failure) {
        Throwable cause = failure instanceof IOException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof XMIException && cause.getCause() instanceof SAXParseException syntax) {
            cause = syntax;
        }
        if (cause instanceof XMIException fault && fault.getCause() instanceof CharConversionException) {
            return new FileException(
                    file, fault.getLine(), "is not in the encoding that it declares. Save it as UTF-8.");
        }
        if (cause instanceof SAXParseException syntax) {
            return new FileException(file, syntax.getLineNumber(), "is not well-formed XML. " + syntax.getMessage());
        }
        if (cause instanceof XMIException fault) {
            return new FileException(file, fault.getLine(), describe(fault));
        }
        return new FileException(file, "cannot be read: " + cause.getMessage());
    }

    private static String describe(XMIException fault) {
        if (fault instanceof PackageNotFoundException unknown) {
            String namespace = String.valueOf(unknown.uri());
            return namespace.startsWith(NAMESPACE_STEM)
                    ? "has format version %s, which needs a newer Convergecast."
                            .formatted(namespace.substring(NAMESPACE_STEM.length()))
                    : "is XML, but not a Convergecast file.";
        }
        if (fault instanceof UnresolvedReferenceException reference) {
            return "refers to the key \"%s\", which nothing has.".formatted(reference.getReference());
        }
        if (fault instanceof FeatureNotFoundException feature) {
            return "\"%s\" is not known here. If a newer Convergecast wrote the file, use that."
                    .formatted(feature.getName());
        }
        if (fault instanceof ClassNotFoundException type) {
            return "\"%s\" is not a known type; a reliability needs an xsi:type.".formatted(type.getName());
        }
        if (fault instanceof IllegalValueException illegal) {
            String value = illegal.getValue() instanceof EObject other
                    ? "a " + other.eClass().getName()
                    : "\"" + illegal.getValue() + "\"";
            return "%s cannot be %s.".formatted(illegal.getFeature().getName(), value);
        }
        return String.valueOf(fault.getMessage());
    }

    /** EMF would search the whole file for each key. References are resolved last, so one index serves them all. */
    @Override
    protected @Nullable EObject getEObjectByID(@Nullable String key) {
        if (byKey.isEmpty()) {
            for (EObject root : getContents()) {
                for (EObject part : root.eContents()) {
                    if (part instanceof Keyed keyed) {
                        byKey.putIfAbsent(keyed.getKey(), keyed);
                    }
                }
            }
        }
        return byKey.get(key);
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new SAXXMIHandler(resource, helper, options) {
                    @Override
                    protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
                        if (WsnPackage.eNS_URI.equals(namespace)) {
                            return WsnPackage.eINSTANCE;
                        }
                        error(new PackageNotFoundException(
                                namespace, getLocation(), getLineNumber(), getColumnNumber()));
                        return null;
                    }
                };
            }
        };
    }
}
