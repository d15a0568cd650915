/** What GEF 3.2 still calls and JFace no longer has. */
@NonNullByDefault
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
