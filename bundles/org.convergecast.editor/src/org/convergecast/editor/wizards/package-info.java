/** Wizards that create, import and export networks. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.wizards;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
