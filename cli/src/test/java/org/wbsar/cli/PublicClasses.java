package org.wbsar.cli;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** wbsar's public classes outside the internal packages, without their code. */
final class PublicClasses {
  private static final Set<String> KEPT = Set.of("Signature", "InnerClasses");

  private final Map<String, ClassFile> byName = new TreeMap<>();

  /** Records a release: the arguments are the jar to write, then the release's jars. */
  public static void main(String[] args) throws IOException {
    Files.write(Path.of(args[0]), new PublicClasses(Stream.of(args).skip(1)).jar());
  }

  static PublicClasses onClassPath() throws IOException {
    return new PublicClasses(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
  }

  private PublicClasses(Stream<String> jarsAndFolders) throws IOException {
    for (Path entry : jarsAndFolders.map(Path::of).toList()) {
      if (Files.isDirectory(entry)) {
        read(entry.resolve("org/wbsar"));
      } else if (entry.getFileName().toString().startsWith("wbsar-")) {
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
          read(jar.getPath("org/wbsar"));
        }
      }
    }
  }

  private void read(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          var type = new ClassFile(new DataInputStream(in));
          if (AccessFlag.isPublic(type.getAccessFlags())
              && !type.getName().contains(".internal.")) {
            byName.put(type.getName(), withoutInsides(type));
          }
        }
      }
    }
  }

  private static ClassFile withoutInsides(ClassFile type) {
    int visible = AccessFlag.PUBLIC | AccessFlag.PROTECTED;
    type.getFields().removeIf(field -> (field.getAccessFlags() & visible) == 0);
    type.getMethods().removeIf(method -> (method.getAccessFlags() & visible) == 0);
    type.getMethods().forEach(MethodInfo::removeCodeAttribute);
    type.getAttributes().removeIf(part -> !KEPT.contains(part.getName()));
    type.compact();
    return type;
  }

  Map<String, ClassFile> byName() {
    return byName;
  }

  byte[] jar() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var jar = new ZipOutputStream(bytes)) {
      for (ClassFile type : byName.values()) {
        var entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        jar.putNextEntry(entry);
        type.write(new DataOutputStream(jar));
      }
    }
    return bytes.toByteArray();
  }
}
