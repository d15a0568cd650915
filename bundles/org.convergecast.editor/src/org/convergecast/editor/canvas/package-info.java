/** GEF edit parts and policies, which tie figures to the model and gestures to commands. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.editor.canvas;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
