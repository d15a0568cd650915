/** The paper's rectangle graphs (sections 4 and 5), and their maximum-weight increasing independent sets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.convergecast.solver.mwiis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
