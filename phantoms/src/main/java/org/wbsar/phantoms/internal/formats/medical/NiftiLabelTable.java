package org.wbsar.phantoms.internal.formats.medical;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.Numbers;

/** The label names that Caret, Workbench and TotalSegmentator put in a NIfTI header extension. */
final class NiftiLabelTable {
  private NiftiLabelTable() {}

  /** Reads what follows the header: a flag of 4 bytes, then blocks of size, code and content. */
  static Map<Integer, LabelNote> read(byte[] extensions, ByteOrder order) {
    var notes = new HashMap<Integer, LabelNote>();
    ByteBuffer buffer = ByteBuffer.wrap(extensions).order(order);
    int at = 4;
    while (at + 8 <= extensions.length && extensions[0] != 0) {
      int size = buffer.getInt(at);
      if (size < 8 || size > extensions.length - at) {
        break; // The standard says to ignore such a block.
      }
      String text = new String(extensions, at + 8, size - 8, StandardCharsets.UTF_8);
      if (text.contains("<LabelTable")) {
        readTable(text.substring(text.indexOf("<LabelTable")), notes);
      }
      at += size;
    }
    return notes;
  }

  /** Parsing starts at the table, so no document type or entity can be declared. */
  private static void readTable(String xml, Map<Integer, LabelNote> notes) {
    try {
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
      while (reader.hasNext()) {
        reader.next();
        if (reader.isEndElement() && reader.getLocalName().equals("LabelTable")) {
          return;
        }
        if (reader.isStartElement() && reader.getLocalName().equals("Label")) {
          int label = Numbers.label("A label's Key", "" + reader.getAttributeValue(null, "Key"));
          String name = reader.getElementText().strip();
          // Workbench's name for the unlabelled background.
          notes.put(label, name.equals("???") ? LabelNote.air(name) : LabelNote.named(name));
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      throw new InputException("The table of label names in its header is damaged.", e);
    }
  }
}
