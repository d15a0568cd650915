/** An open network: its file, its undo history and its plan. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
