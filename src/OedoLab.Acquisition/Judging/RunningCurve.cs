using System.Runtime.InteropServices;

namespace OedoLab.Acquisition.Judging;

/// <summary>The gauge's course under the present load, in under a thousand points a day. Every live judgement is made against it.</summary>
internal sealed class RunningCurve
{
    // Points lie 1 % of the elapsed time apart, but no closer than this.
    private const long MinSpacingUs = 250_000;
    private const int SpacingsPerElapsed = 100;
    private const int SamplesPerPoint = 15;

    /// <summary>The point at the load and three more.</summary>
    private const int MinPointsForShape = 4;

    /// <summary>About three standard deviations of the difference between two samples.</summary>
    private const double ToleranceInNoise = 4;

    /// <summary>Taken for a gauge that has not been seen to make a step.</summary>
    private const double UsualResolutionMm = 0.001;

    private readonly List<CurvePoint> points = [];
    private readonly List<(long TimeUs, double Mm)> gathered = new(SamplesPerPoint);
    private long dueUs;
    private int unbrokenFrom;

    public GaugeSteps Steps { get; } = new();

    /// <summary>The mean step between samples at rest. A soil that moves fast hides it from the curve's own scatter.</summary>
    public double NoiseMm { get; set; }

    /// <summary>Null before the first load.</summary>
    public long? LoadUs { get; private set; }

    public ReadOnlySpan<CurvePoint> Points => CollectionsMarshal.AsSpan(points);

    /// <summary>The points since the last <see cref="Break"/>.</summary>
    public ReadOnlySpan<CurvePoint> Unbroken => Points[unbrokenFrom..];

    /// <summary>Enough of the stage has been seen to say what is unlike it.</summary>
    public bool HasShape => points.Count >= MinPointsForShape;

    /// <summary>What was known at that time.</summary>
    public Forecast ForecastAt(long timeUs) => points.Count == 0 ? default : points[Forecasting.IndexUntil(Points, timeUs)].Forecast;

    /// <summary>The forecast at one of the <see cref="Unbroken"/> points, made again for a gauge that has proved this noisy.</summary>
    public Forecast ForecastAgain(int unbrokenIndex, double toleranceMm) => unbrokenFrom + unbrokenIndex is > 0 and var index
        ? Forecasting.AtEndOf(Points[..(index + 1)], unbrokenFrom, toleranceMm)
        : default;

    /// <summary>Begins again at another load.</summary>
    /// <param name="recent">The latest samples, oldest first. For the time before them, the points so far serve.</param>
    public void Begin(long? loadUs, IReadOnlyList<(long TimeUs, double Mm)> recent)
    {
        var earlier = points.Select(point => (point.TimeUs, point.Mm)).Where(point => recent.Count == 0 || point.TimeUs < recent[0].TimeUs);
        List<(long TimeUs, double Mm)> known = [.. earlier, .. recent];
        points.Clear();
        gathered.Clear();
        (LoadUs, dueUs, unbrokenFrom) = (loadUs, long.MinValue, 0);
        Steps.BeginAgain();
        known.ForEach(sample => Add(sample.TimeUs, sample.Mm));
    }

    /// <summary>Takes a sample that is believed, and says whether the curve has a new point.</summary>
    public bool Add(long timeUs, double mm)
    {
        var count = points.Count;
        if (!Steps.TryAdd(timeUs, mm))
        {
            return false;
        }

        if (LoadUs is not { } loadUs)
        {
            return false;
        }

        if (timeUs <= loadUs || count == 0)
        {
            points.Clear();
            points.Add(new CurvePoint(loadUs, mm));
            Steps.ForgetRepeats();
            return false;
        }

        var spacingUs = Math.Max((timeUs - loadUs) / SpacingsPerElapsed, MinSpacingUs);
        if (gathered.Count > 0 && Steps.SpacingUs > spacingUs)
        {
            AddPoint(); // no point is made of samples from both sides of a gap
        }

        if (gathered.Count == SamplesPerPoint)
        {
            gathered.RemoveAt(0);
        }

        gathered.Add((timeUs, mm));
        if (timeUs >= dueUs)
        {
            AddPoint();
            dueUs = timeUs + spacingUs;
        }

        return points.Count > count;
    }

    /// <summary>Forgets what came after that time, which has turned out to be false.</summary>
    public void DropAfter(long timeUs)
    {
        points.RemoveAll(point => point.TimeUs > Math.Max(timeUs, LoadUs ?? timeUs));
        gathered.Clear();
        unbrokenFrom = Math.Min(unbrokenFrom, points.Count);
    }

    /// <summary>Says that movement is missing between the samples so far and the next.</summary>
    public void Break()
    {
        gathered.Clear();
        unbrokenFrom = points.Count;
    }

    // The middle value at the middle time is exact on a curve that moves one way, and is not drawn aside by a spike.
    private void AddPoint()
    {
        var timeUs = gathered[gathered.Count / 2].TimeUs;
        gathered.RemoveRange(0, 1 - (gathered.Count % 2));
        gathered.Sort(static (a, b) => a.Mm.CompareTo(b.Mm));
        points.Add(new CurvePoint(timeUs, gathered[gathered.Count / 2].Mm));
        var minToleranceMm = Math.Max(Steps.ResolutionMm ?? UsualResolutionMm, ToleranceInNoise * NoiseMm / Math.Sqrt(gathered.Count));
        points[^1] = points[^1] with { Forecast = Forecasting.AtEndOf(Points, unbrokenFrom, minToleranceMm) };
        gathered.Clear();
    }
}
