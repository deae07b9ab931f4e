package org.wbsar.calibration;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.surrogate.Ellipsoid;

/**
 * The content of calibration.json below its summary. The names of these records' components are the
 * file's keys, so the public records can change without changing a file.
 */
record CalibrationFile(
    String scheme, List<OfFit> fits, List<String> notes, List<String> sweepWarnings) {

  /** Every other value is refused where it is null. */
  @JacksonAnnotationsInside
  @JsonSetter(nulls = Nulls.SET)
  @Retention(RetentionPolicy.RUNTIME)
  @interface OrNull {}

  static CalibrationFile of(Calibration calibration) {
    return new CalibrationFile(
        calibration.scheme().toString(),
        all(calibration.fits(), OfFit::of),
        calibration.notes(),
        calibration.sweepWarnings());
  }

  Calibration value() {
    Scheme named =
        Arrays.stream(Scheme.values())
            .filter(each -> each.toString().equals(scheme))
            .findAny()
            .orElseThrow(() -> new InputException("The scheme '" + scheme + "' is not known."));
    return new Calibration(all(fits, OfFit::value), notes, sweepWarnings, named);
  }

  record OfFit(
      double frequencyHz,
      Polarization polarization,
      OfSurface ellipsoid,
      @OrNull @Nullable OfSurface shadow,
      List<OfBodyFit> bodies,
      List<OfValidation> fitOnOne,
      List<OfValidation> leaveOneOut,
      List<String> warnings) {
    static OfFit of(Fit fit) {
      return new OfFit(
          fit.frequencyHz(),
          fit.polarization(),
          OfSurface.of(fit.ellipsoid()),
          orNull(fit.shadow(), OfSurface::of),
          all(fit.bodies(), OfBodyFit::of),
          all(fit.fitOnOne(), OfValidation::of),
          all(fit.leaveOneOut(), OfValidation::of),
          fit.warnings());
    }

    Fit value() {
      List<BodyFit> fitted = all(bodies, OfBodyFit::value);
      List<List<Sample>> samples = all(fitted, BodyFit::samples);
      return new Fit(
          frequencyHz,
          polarization,
          ellipsoid.value(all(samples, Ratio::ofEllipsoid)),
          orNull(shadow, each -> each.value(all(samples, Ratio::ofShadow))),
          fitted,
          all(fitOnOne, OfValidation::value),
          all(leaveOneOut, OfValidation::value),
          warnings);
    }
  }

  record OfBodyFit(
      OfBody body,
      OfSurface ellipsoid,
      @OrNull @Nullable OfSurface shadow,
      double shiftPerCmOfShoulderWidth,
      double shiftPerCmOfWaistDepth,
      List<OfSample> samples) {
    static OfBodyFit of(BodyFit fit) {
      return new OfBodyFit(
          OfBody.of(fit.body()),
          OfSurface.of(fit.ellipsoid()),
          orNull(fit.shadow(), OfSurface::of),
          fit.shiftPerCmOfShoulderWidth(),
          fit.shiftPerCmOfWaistDepth(),
          all(fit.samples(), OfSample::of));
    }

    BodyFit value() {
      List<Sample> solved = all(samples, OfSample::value);
      return new BodyFit(
          body.value(),
          ellipsoid.value(List.of(Ratio.ofEllipsoid(solved))),
          orNull(shadow, each -> each.value(List.of(Ratio.ofShadow(solved)))),
          shiftPerCmOfShoulderWidth,
          shiftPerCmOfWaistDepth,
          solved);
    }
  }

  record OfBody(
      String name,
      OfEllipsoid ellipsoid,
      @OrNull @Nullable Double massKg,
      @OrNull @Nullable Double voxelSizeM,
      @OrNull @Nullable String fingerprint) {
    static OfBody of(Body body) {
      var shape =
          new OfEllipsoid(body.ellipsoid().shoulderWidthM(), body.ellipsoid().waistDepthM());
      return new OfBody(body.name(), shape, body.massKg(), body.voxelSizeM(), body.fingerprint());
    }

    Body value() {
      var shape = new Ellipsoid(ellipsoid.shoulderWidthM(), ellipsoid.waistDepthM());
      return new Body(name, shape, massKg, voxelSizeM, fingerprint);
    }
  }

  record OfEllipsoid(double shoulderWidthM, double waistDepthM) {
    OfEllipsoid {
      require(shoulderWidthM > 0 && waistDepthM > 0);
    }
  }

  record OfSample(
      double elevationDeg,
      double azimuthDeg,
      double wholeBodySarWKg,
      double ellipsoidRatio,
      @OrNull @Nullable Double shadowRatio) {
    OfSample {
      require(Double.isFinite(elevationDeg + azimuthDeg));
    }

    static OfSample of(Sample it) {
      return new OfSample(
          it.elevationDeg(),
          it.azimuthDeg(),
          it.wholeBodySarWKg(),
          it.ellipsoidRatio(),
          it.shadowRatio());
    }

    Sample value() {
      return new Sample(elevationDeg, azimuthDeg, wholeBodySarWKg, ellipsoidRatio, shadowRatio);
    }
  }

  record OfSurface(
      double coefficient,
      @OrNull @Nullable Double standardDeviation,
      int samples,
      @OrNull @Nullable OfInterval interval,
      @OrNull @Nullable OfNormality normality,
      OfErrors errors) {
    static OfSurface of(SurfaceFit fit) {
      return new OfSurface(
          fit.coefficient(),
          fit.standardDeviation(),
          fit.samples(),
          orNull(fit.interval(), it -> new OfInterval(it.lower(), it.upper())),
          orNull(fit.normality(), OfNormality::of),
          OfErrors.of(fit.errors()));
    }

    SurfaceFit value(List<List<Ratio>> ratios) {
      return new SurfaceFit(
          coefficient,
          standardDeviation,
          samples,
          orNull(interval, it -> new Interval(it.lower(), it.upper())),
          orNull(normality, it -> it.value(ratios)),
          errors.value());
    }
  }

  record OfInterval(double lower, double upper) {}

  record OfNormality(
      double ksStatistic,
      double ksPValue,
      double lillieforsPValue,
      @OrNull @Nullable Double normalityPValue) {
    static OfNormality of(Normality it) {
      return new OfNormality(it.ksStatistic(), it.ksPValue(), it.lillieforsPValue(), it.pValue());
    }

    /** The first release stored no p for dependent ratios, but it stored the ratios. */
    Normality value(List<List<Ratio>> ratios) {
      double p = normalityPValue == null ? SignFlips.pValue(ratios) : normalityPValue;
      return new Normality(ksStatistic, ksPValue, lillieforsPValue, p);
    }
  }

  record OfErrors(double min, double max, double mean, double meanAbsolute) {
    static OfErrors of(Errors errors) {
      return new OfErrors(errors.min(), errors.max(), errors.mean(), errors.meanAbsolute());
    }

    Errors value() {
      return new Errors(min, max, mean, meanAbsolute);
    }
  }

  record OfValidation(
      List<String> fittedOn,
      String predicted,
      OfPrediction ellipsoid,
      @OrNull @Nullable OfPrediction shadow) {
    static OfValidation of(Validation it) {
      return new OfValidation(
          it.fittedOn(),
          it.predicted(),
          OfPrediction.of(it.ellipsoid()),
          orNull(it.shadow(), OfPrediction::of));
    }

    Validation value() {
      return new Validation(
          fittedOn, predicted, ellipsoid.value(), orNull(shadow, OfPrediction::value));
    }
  }

  record OfPrediction(double coefficient, @OrNull @Nullable Double frontalError, OfErrors errors) {
    static OfPrediction of(Validation.Prediction it) {
      return new OfPrediction(it.coefficient(), it.frontalError(), OfErrors.of(it.errors()));
    }

    Validation.Prediction value() {
      return new Validation.Prediction(coefficient, frontalError, errors.value());
    }
  }

  /** Jackson adds the place in the file to what a record's constructor throws. */
  private static void require(boolean possible) {
    if (!possible) {
      throw new IllegalArgumentException("impossible");
    }
  }

  private static <A, B> List<B> all(List<A> values, Function<A, B> change) {
    return values.stream().map(change).toList();
  }

  private static <A, B> @Nullable B orNull(@Nullable A value, Function<A, B> change) {
    return value == null ? null : change.apply(value);
  }
}
