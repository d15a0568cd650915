package org.convergecast.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.junit.jupiter.api.Test;

class MessageTest {
    @Test
    void aFrontEndNamesTheSettingsAndLeavesTheUsersTextAlone() {
        Message cause = Message.of(
                "\"%s\" loses %.1f%%. Try %s or %s.", "%s --range", 2.25, Setting.RANGE, Setting.SINK.to("a"));
        Message message = new FileException("100%.csv", 3, cause).message();
        assertEquals(List.of(Setting.RANGE.to(""), Setting.SINK.to("a")), message.advice());
        assertEquals(
                "100%.csv, line 3: \"%s --range\" loses 2.3%. Try <RANGE> or <SINKa>.",
                message.worded(advice -> "<" + advice.setting() + advice.value() + ">"));
    }

    @Test
    void withNoFrontEndASettingGoesByItsLabel() {
        assertEquals(
                "Try \"Most in a branch\" set to 7, not 7.",
                Message.of("Try %s, not %2$s.", Setting.MAX_BRANCH.to(7), 7).toString());
    }
}
