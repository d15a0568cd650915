/** The Convergecast product: a workbench with only what a planner needs. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.convergecast.app;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
