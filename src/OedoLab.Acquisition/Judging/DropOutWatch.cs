using OedoLab.Acquisition.Sampling;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Judging;

/// <summary>
/// Tells a lasting step from a drop-out, in which the gauge leaps away, rests there and leaps back to its curve, as on a loose wire.
/// Readings come out in order. Only those after a leap that no load would make, or after a return, are held back, for a few seconds.
/// </summary>
/// <param name="believed">Takes each reading that is not part of a drop-out found in time.</param>
/// <param name="droppedOut">Is called before the readings of the return are passed on.</param>
internal sealed class DropOutWatch(GaugeWatch gauge, RunningCurve curve, Action<RawReading> believed, Action<DropOut> droppedOut)
{
    private const long HoldBackUs = 5_000_000;

    // Anything shorter is a spike or a knock, which starts nothing and which the results pass over.
    private const int MinSamples = 3;
    private const long MinRestUs = 3_000_000;

    /// <summary>A step that has stood so long as a load is one, even if a later unloading undoes it.</summary>
    private const long MaxLoadLikeUs = 600_000_000;

    // How near a reading must be to count as at a level: in mm, or as a share of the leap.
    private const double MinNearMm = 0.01;
    private const double NearShare = 0.05;
    private const double PromptReturnShare = 0.25;

    private readonly List<RawReading> held = [];
    private RawReading? previous;
    private Leap? leap;

    public void Add(RawReading reading)
    {
        var before = previous;
        previous = reading;
        if (leap is { } open && (open.IsPassedOn ? FollowLasting(open, reading) : FollowHeld(open, reading)))
        {
            return;
        }

        Forget();
        if (before is { } last && Math.Abs(gauge.ShownMm(reading) - gauge.ShownMm(last)) >= GaugeWatch.MinStepMm)
        {
            var isLoadLike = !gauge.IsFalseStep(last, reading);
            leap = new Leap(new Sample(last, gauge.ToMm(last)), reading, isLoadLike, curve.ForecastAt(last.TimeUs));
        }

        if (leap is { IsPassedOn: false })
        {
            held.Add(reading);
        }
        else
        {
            believed(reading);
        }
    }

    /// <summary>Goes on from a stored reading, after a restart.</summary>
    public void ResumeFrom(RawReading reading) => previous = reading;

    /// <summary>Passes on what is being held back, as it stands.</summary>
    public void Release()
    {
        leap?.IsPassedOn = true;
        if (held.Count > 0)
        {
            RawReading[] released = [.. held];
            held.Clear();
            Array.ForEach(released, believed);
        }
    }

    /// <summary>The latest step is taken to last: a load is expected, or the gauge's scale has changed.</summary>
    public void Forget()
    {
        Release();
        leap = null;
    }

    private bool FollowHeld(Leap open, RawReading reading)
    {
        if (IsAway(open, reading))
        {
            held.Add(reading);
            if (HasLasted(HoldBackUs))
            {
                Release();
            }

            return true;
        }

        if (!IsBack(open, reading, PromptReturnShare))
        {
            return false;
        }

        if (held.Count >= MinSamples)
        {
            droppedOut(new DropOut(open.Before, open.First, reading, [.. held]));
            held.Clear();
        }

        Forget();
        believed(reading);
        return true;
    }

    private bool FollowLasting(Leap open, RawReading reading)
    {
        if (IsAway(open, reading))
        {
            open.Samples++;
            Release();
            believed(reading);
            return true;
        }

        var backUs = held.Count > 0 ? held[0].TimeUs : reading.TimeUs;
        var isMoreThanKnock = open.Samples >= MinSamples && backUs - open.First.TimeUs >= MinRestUs;
        var mayBeDropOut = !open.IsLoadLike || (isMoreThanKnock && backUs - open.First.TimeUs <= MaxLoadLikeUs);
        if (!mayBeDropOut || !IsBack(open, reading, NearShare))
        {
            return false;
        }

        // A load may pass through the old level, but does not stay there.
        held.Add(reading);
        if (HasLasted(MinRestUs))
        {
            leap = null;
            droppedOut(new DropOut(open.Before, open.First, held[0], []));
            Release();
        }

        return true;
    }

    private bool HasLasted(long lengthUs) => held.Count >= MinSamples && held[^1].TimeUs - held[0].TimeUs >= lengthUs;

    private bool IsAway(Leap open, RawReading reading) =>
        Math.Abs(gauge.ShownMm(reading) - gauge.ShownMm(open.First)) <= NearMm(open, NearShare);

    private bool IsBack(Leap open, RawReading reading, double share)
    {
        var (beforeUs, mm) = (open.Before.TimeUs, gauge.ShownMm(reading));
        var movedMm = mm - gauge.ShownMm(open.Before.Reading);
        var hasLeapt = Math.Abs(movedMm) < Math.Abs(mm - gauge.ShownMm(open.First));
        return hasLeapt && open.Forecast.AtMost(beforeUs, reading.TimeUs).Widened(NearMm(open, share)).Holds(movedMm);
    }

    private double NearMm(Leap open, double share) =>
        Math.Max(MinNearMm, share * Math.Abs(gauge.ShownMm(open.First) - gauge.ShownMm(open.Before.Reading)));

    private sealed record Leap(Sample Before, RawReading First, bool IsLoadLike, Forecast Forecast)
    {
        public bool IsPassedOn { get; set; } = IsLoadLike;

        public int Samples { get; set; } = 1;
    }
}

/// <summary>A time in which the gauge's readings were not the soil's.</summary>
/// <param name="HeldBack">Its readings, if they were never passed on.</param>
internal sealed record DropOut(Sample Before, RawReading First, RawReading Back, IReadOnlyList<RawReading> HeldBack);
