package org.ringhop.saturn;

/** Hears how far a long job has come. Any thread may call it. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (done, total) -> {};

    void report(long done, long total);
}
