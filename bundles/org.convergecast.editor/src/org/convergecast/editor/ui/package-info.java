/** Small pieces that the editor, its pages and its wizards share. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
