package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.support.Floor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line can choose of a report. */
class ReportFlagsTest {
    @TempDir
    private Path folder = Path.of("");

    private Path site() throws IOException {
        return Files.write(
                folder.resolve("site.wsn"),
                new Floor(0, 0).sensor("A", "S", 10, 0).sketch().bytes());
    }

    @Test
    void aSiteHasItsMapUnlessThatIsDeclined() throws IOException {
        Run usual = Run.of("export", site(), "--format", "html").expect(0);
        assertTrue(usual.out().contains("predicted coverage"));
        Run bare = Run.of("export", site(), "--format", "html", "--coverage", "none")
                .expect(0);
        assertFalse(bare.out().contains("predicted coverage"));
    }

    @Test
    void theDateCanBeGiven() throws IOException {
        assertTrue(Run.of("export", site(), "--format", "html", "--date", "2031-03-09")
                .expect(0)
                .out()
                .contains("9 March 2031"));
        for (String wrong : List.of("2031-02-30", "9/3/2031", "+999999999-12-31")) {
            assertTrue(Run.of("export", site(), "--format", "html", "--date", wrong)
                    .expect(2)
                    .err()
                    .contains("--date must be"));
        }
        Run.of("export", site(), "--format", "svg", "--date", "2031-03-09").expect(2);
    }
}
