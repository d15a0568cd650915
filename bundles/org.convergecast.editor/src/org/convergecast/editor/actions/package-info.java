/** What the editor's menus and keys do. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.actions;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
