package org.convergecast.editor.properties;

import org.eclipse.gef.EditPart;
import org.eclipse.ui.views.properties.tabbed.ITypeMapper;

/** Chooses property tabs by what is drawn, and not by the edit part that draws it. */
public final class ModelTypeMapper implements ITypeMapper {
    @Override
    public Class<?> mapType(Object selected) {
        return (selected instanceof EditPart part && part.getModel() != null ? part.getModel() : selected).getClass();
    }
}
