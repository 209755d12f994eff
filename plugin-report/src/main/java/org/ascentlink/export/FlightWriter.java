package org.ascentlink.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.text.Message;

/** Writes a flight's two files in one format. The notes become comments at the top. */
interface FlightWriter {

    void trajectory(FileFrame frame, List<Message> notes, Writer out) throws IOException;

    void attitude(FileFrame frame, List<Message> notes, Writer out) throws IOException;
}
