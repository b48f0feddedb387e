using OedoLab.Soil.TimeCurves.Constructions;
using OedoLab.Soil.TimeCurves.Fitting;
using OedoLab.Soil.TimeCurves.Screening;
using OedoLab.Soil.TimeCurves.Shape;

namespace OedoLab.Soil.TimeCurves;

/// <summary>A stage made ready for the constructions: screened, timed from its true start, its shape judged and the model fitted.</summary>
/// <param name="Series">The screened readings, timed from <paramref name="TimeZero"/>.</param>
internal sealed record StageAnalysis(TimeZero TimeZero, Series Series, StageCurve Curve, CurveShape Shape)
{
    /// <summary>A curve has no shape with fewer readings, or with the last less than this many times as late as the first.</summary>
    public const int MinReadings = 5;
    public const double MinTimeRatio = 4;

    // The longest delay, as a share of t50, that is put down to loading. Terzaghi's rule for a rising load fails beyond it.
    private const double MaxDelayShare = 0.15;

    // A fit whose time scale is further than this factor from the wave's has settled on some other bend of the curve.
    private const double MaxFitRatio = 3;

    // What follows a slow loading is its primary consolidation only when it holds this share of the stage's movement.
    private const double MinShareAfterLoading = 0.2;

    // In this order, since each would be misled by what those before it take out. A large spike can hide a small one beside it.
    private static readonly Func<Series, GaugeNoise, List<Anomaly>>[] Searches =
        [SpikeSearch.Evident, SpikeSearch.Evident, StuckGaugeSearch.In, MisreadingSearch.In, SpikeSearch.In, JumpSearch.In];

    /// <summary>The first time at which the load was fully on and the gauge was read.</summary>
    public double FromS => Math.Max(Curve.FirstS, TimeZero.SettledS);

    /// <summary>The curve ends where the gauge stopped, and not where the stage did.</summary>
    public bool EndsStuck { get; private init; }

    public ModelFit? Fit { get; private init; }

    /// <summary>The fit, when it is tight, the readings pass its inflection, and it is of the wave that was found.</summary>
    public ModelFit? TrustedFit =>
        Fit is { IsTight: true, Model: var model } && model.TimeFactor(Curve.LastS) > Terzaghi.InflectionTimeFactor
        && model.TimeScaleS / Shape.Primary!.TimeScaleS is > 1 / MaxFitRatio and < MaxFitRatio
            ? Fit
            : null;

    public SmoothCurve Smooth => field ??= new SmoothCurve(Curve, Fit?.Model);

    /// <summary>At the inflection of primary consolidation; null when the curve has none.</summary>
    public DrawnLine? Tangent => field ??= Shape.Primary is { } wave ? Inflection.Tangent(Smooth, wave) : null;

    /// <param name="readings">What the gauge added to them is taken out on the way.</param>
    /// <returns>Null when there are too few readings.</returns>
    public static StageAnalysis? Of(ScreenedReadings readings, TimeZero timeZero)
    {
        var series = Series.After(timeZero.RecordedS, readings.Kept);
        if (series.Count < MinReadings)
        {
            return null;
        }

        var noise = GaugeNoise.Of(series);
        foreach (var search in Searches)
        {
            if (series.Count >= MinReadings && readings.Remove(search(series, noise), timeZero.RecordedS))
            {
                series = Series.After(timeZero.RecordedS, readings.Kept);
                noise = GaugeNoise.Of(series) with { ResolutionMm = noise.ResolutionMm };
            }
        }

        var analysis = Timed(readings, timeZero, noise, series);
        if (analysis is { Shape.Kind: not CurveKind.Still } && timeZero is { HasReading: true, PickedS: null, CarriesLines: false })
        {
            analysis = analysis.AllowingForLoading(readings);
        }

        return analysis?.Shape is { Objection: null, Primary: { } wave }
            ? analysis with { Fit = ModelFit.Of(analysis.Curve, wave, analysis.FromS, analysis.Shape.Tail?.FromS) }
            : analysis;
    }

    private static StageAnalysis? Timed(ScreenedReadings readings, TimeZero timeZero, GaugeNoise noise, Series? series = null)
    {
        series ??= Series.After(timeZero.RecordedS, readings.Kept);
        return series.Count >= MinReadings && new StageCurve(series, noise) is { Points.Count: >= MinReadings } curve
            && CurveShape.Of(curve, timeZero) is { Kind: not CurveKind.Unread } shape
                ? new StageAnalysis(timeZero, series, curve, shape) { EndsStuck = readings.EndsStuck }
                : null;
    }

    // Terzaghi's rule for a load that rises steadily: afterwards the soil behaves as if all of it had come at half that time.
    private StageAnalysis AllowingForLoading(ScreenedReadings readings)
    {
        var loadingS = LoadingRamp.DurationS(Curve);
        if (loadingS == 0)
        {
            return this;
        }

        StageAnalysis? DelayedBy(double delayS) => Timed(readings, TimeZero with { LoadingS = loadingS, DelayS = delayS }, Curve.Noise);
        var (after, minMm) = (DelayedBy(loadingS / 2), MinShareAfterLoading * Curve.Points.MovementMm[^1]);
        if (after?.Shape is { Objection: null, Primary: { } wave })
        {
            if (loadingS / 2 <= MaxDelayShare * wave.T50S && wave.MovementMm > minMm)
            {
                return after;
            }
        }
        else if (after is not null && Curve.Points.MovementMm[^1] - Smooth.At(loadingS) < minMm / 2)
        {
            // The soil kept up with the load, as a sand does, and the wave that was found is only the loading.
            return after;
        }

        return DelayedBy(Math.Min(loadingS / 2, MaxDelayShare * Shape.Primary?.T50S ?? 0)) ?? this;
    }
}
