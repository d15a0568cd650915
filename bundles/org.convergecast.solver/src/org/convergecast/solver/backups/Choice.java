package org.convergecast.solver.backups;

/**
 * One node's ways out, each a place among its routes.
 *
 * @param backup counts only while there are tries to it
 */
public record Choice(int uplink, int tries, int backup, int backupTries) {
    public boolean hasBackup() {
        return backupTries > 0;
    }

    Choice withoutBackup() {
        return new Choice(uplink, tries, backup, 0);
    }
}
