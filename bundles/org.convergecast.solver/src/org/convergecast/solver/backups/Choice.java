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

    /** Whether it has a parent or a backup that another has not. Only then can a node come to carry more. */
    boolean opensAWayBeyond(Choice other) {
        return uplink != other.uplink || hasBackup() && (!other.hasBackup() || backup != other.backup);
    }

    Choice withoutBackup() {
        return new Choice(uplink, tries, backup, 0);
    }
}
