package org.wbsar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiMethod;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import org.junit.jupiter.api.Test;
import org.wbsar.kernels.Device;
import org.wbsar.solver.PlaneWave;
import org.wbsar.solver.Sweep;
import org.wbsar.solver.SweepFolder;
import org.wbsar.solver.SweepListener;

/**
 * japicmp compares the public classes with those of be0864a, as {@link PublicClasses} kept them.
 */
class ReleasedApiTest {
  /**
   * japicmp cannot tell a widened type argument from a changed one, so the compiler judges these.
   */
  private static final Pattern WIDENED =
      Pattern.compile("SweepFolder\\.(distinct|missing|prepare|solve)\\(");

  @SuppressWarnings("unused")
  private static Sweep widenedMethodsAsReleased(
      SweepFolder folder, List<PlaneWave> waves, List<Device> devices, SweepListener listener) {
    List<PlaneWave> distinct = SweepFolder.distinct(waves);
    List<PlaneWave> missing = folder.missing(distinct);
    folder.prepare(missing);
    return folder.solve(missing, devices, listener);
  }

  @Test
  void aProgramWrittenAgainstTheReleaseStillCompilesAndLinks() throws IOException {
    assertThat(breaks(PublicClasses.onClassPath())).isEmpty();
  }

  @Test
  void eachKindOfBreakIsFound() throws Exception {
    PublicClasses broken = PublicClasses.onClassPath();
    Map<String, ClassFile> classes = broken.byName();
    classes.remove("org.wbsar.solver.FieldFile");
    classes.get("org.wbsar.solver.PeakSar").getMethods().removeIf(MethodInfo::isConstructor);
    classes.get("org.wbsar.phantoms.Phantom").getMethod("sizeX").setDescriptor("()J");
    classes.get("org.wbsar.phantoms.Phantom").getMethod("sizeY").setAccessFlags(0);
    classes.get("org.wbsar.solver.Polarization").getFields().removeIf(f -> f.getName().equals("H"));
    MethodInfo rows = classes.get("org.wbsar.solver.Sweep").getMethod("rows");
    rows.addAttribute(
        new SignatureAttribute(rows.getConstPool(), "()Ljava/util/List<Ljava/lang/String;>;"));
    ClassFile tissue = classes.get("org.wbsar.phantoms.Tissue");
    var added = new MethodInfo(tissue.getConstPool(), "colour", "()I");
    added.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
    tissue.addMethod(added);

    assertThat(String.join("\n", breaks(broken)))
        .contains(
            "CLASS_REMOVED in org.wbsar.solver.FieldFile",
            "CONSTRUCTOR_REMOVED in org.wbsar.solver.PeakSar",
            "METHOD_RETURN_TYPE_CHANGED in org.wbsar.phantoms.Phantom",
            "METHOD_LESS_ACCESSIBLE in org.wbsar.phantoms.Phantom",
            "METHOD_RETURN_TYPE_GENERICS_CHANGED in org.wbsar.solver.Sweep",
            "FIELD_REMOVED in org.wbsar.solver.Polarization",
            "METHOD_ADDED_TO_INTERFACE in org.wbsar.phantoms.Tissue");
  }

  private static List<String> breaks(PublicClasses now) throws IOException {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    List<String> breaks = new ArrayList<>();
    try (InputStream released = ReleasedApiTest.class.getResourceAsStream("/released/api.jar")) {
      for (JApiClass type :
          new JarArchiveComparator(options)
              .compare(
                  new JApiCmpArchive(released.readAllBytes(), "0.1.0", "released"),
                  new JApiCmpArchive(now.jar(), "0.1.0", "now"))) {
        if (type.getOldClass().isPresent()) {
          parts(type).forEach(part -> addBreaks(type, part, breaks));
        }
      }
    }
    return breaks;
  }

  private static Stream<? extends JApiCompatibility> parts(JApiClass type) {
    return Stream.of(
            List.of(type, type.getSuperclass()),
            type.getInterfaces(),
            type.getConstructors(),
            type.getMethods(),
            type.getFields())
        .flatMap(List::stream);
  }

  private static void addBreaks(JApiClass type, JApiCompatibility part, List<String> breaks) {
    List<JApiCompatibilityChange> changes = new ArrayList<>(part.getCompatibilityChanges());
    if (part instanceof JApiBehavior behaviour) {
      behaviour.getParameters().forEach(each -> changes.addAll(each.getCompatibilityChanges()));
    }
    if (part instanceof JApiMethod method) {
      changes.addAll(method.getReturnType().getCompatibilityChanges());
    }
    for (JApiCompatibilityChange change : changes) {
      boolean breaking =
          change.getType().name().contains("GENERIC")
              ? !WIDENED.matcher(part.toString()).find()
              : !change.isBinaryCompatible() || !change.isSourceCompatible();
      if (breaking) {
        breaks.add(change.getType() + " in " + type.getFullyQualifiedName() + ": " + part);
      }
    }
  }
}
