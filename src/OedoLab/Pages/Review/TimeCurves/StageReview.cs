using OedoLab.Pages.Review.Grips;
using OedoLab.Soil;
using OedoLab.Soil.Records;
using OedoLab.Soil.Stages;

namespace OedoLab.Pages.Review.TimeCurves;

/// <summary>One stage under review: the picks being tried, what they give, and the readings that are chosen.</summary>
public sealed class StageReview
{
    private const double TapReachPt = 14;
    private const int MostMarksInARun = 150;

    private readonly StageTrial trial;

    /// <param name="index">The stage's place among the test's, from 0.</param>
    public StageReview(TestResult stored, int index)
    {
        trial = new StageTrial(stored, index);
        Draft = new PickDraft<StagePicks>(trial.Stage.Picks);
        Result = stored.Stages[index];
        IsOfTodaysMethods = stored.MethodVersion == TestReduction.MethodVersion;
        Readings = new RecordedReadings(trial.Stage, trial.PreviousGaugeMm);
    }

    public StageResult Result { get; private set; }

    public StagePicks Picks => Draft.Current;

    /// <summary>The recorded time of the chosen reading.</summary>
    public double? ChosenS { get; set; }

    /// <summary>The other end, when a run of readings is chosen.</summary>
    public double? ChosenUntilS { get; set; }

    /// <summary>Whole readings, since a typed time may be rounded. Null when none is chosen.</summary>
    public TimeRange? Chosen => ChosenS is { } s && Readings.Nearest(s) is { } one && Readings.Nearest(ChosenUntilS ?? s) is { } other
        ? new TimeRange(Math.Min(one, other), Math.Max(one, other))
        : null;

    /// <summary>Steps of the gauge that await a decision, the one between this stage and the last among them.</summary>
    public IEnumerable<DialJump> OpenJumps => Result.Findings.Any(finding => finding.Code == "step-between-stages")
        ? Result.SuspectedJumps.Prepend(new DialJump(0, Readings.StepMm(0)))
        : Result.SuspectedJumps;

    /// <summary>False for a test that an earlier release issued.</summary>
    internal bool IsOfTodaysMethods { get; }

    internal PickDraft<StagePicks> Draft { get; }

    internal RecordedReadings Readings { get; }

    /// <exception cref="RefusalException">A pick holds a value that no stage can have. Nothing changes.</exception>
    public void Try(StagePicks picks, bool isFinal = true)
    {
        // A line is drawn against the time zero on the screen, so that is stored with it, whatever a later method would find.
        if (picks is { HasLines: true, TimeZeroS: null } && !Picks.HasLines && Result.TimeZeroS > 0)
        {
            picks = picks with { TimeZeroS = Result.TimeZeroS };
        }

        Result = PickDraft<StagePicks>.Same(picks, Picks) ? Result : trial.With(picks);
        Draft.Set(picks, isFinal);
    }

    public void Move(GripMove move) => Try(StageGrips.Apply(Picks, move.Grip), move.IsFinal);

    public void Undo()
    {
        Draft.Undo();
        Result = trial.With(Picks);
    }

    /// <summary>Chooses the reading nearest to a tap, or none when the tap is far from all.</summary>
    public void Choose(PlotTap tap)
    {
        var nearS = Readings.Plotted(Result, Picks).Where(reading => tap.DistancePt(reading.At) < TapReachPt)
            .OrderBy(reading => tap.DistancePt(reading.At)).Select(reading => (double?)reading.RecordedS).FirstOrDefault();
        if (tap.Extends && ChosenS is not null)
        {
            ChosenUntilS = nearS;
        }
        else
        {
            ChooseOne(nearS);
        }
    }

    public void ChooseBeside(bool later) => ChooseOne(Readings.Beside(ChosenS, later));

    /// <summary>The chosen and the excluded readings; of a long run, evenly spaced ones.</summary>
    public IReadOnlyList<PlotMark> Marks()
    {
        var chosen = Chosen;
        if (chosen is null && Picks.Excluded.Count == 0)
        {
            return [];
        }

        var plotted = Readings.Plotted(Result, Picks).ToList();
        IEnumerable<PlotMark> Within(TimeRange range, bool isChosen)
        {
            var run = plotted.FindAll(reading => range.Contains(reading.RecordedS));
            return run.Where((_, i) => i % (1 + (run.Count / MostMarksInARun)) == 0).Select(reading => new PlotMark(reading.At, isChosen));
        }

        return [.. Picks.Excluded.SelectMany(range => Within(range, false)), .. chosen is null ? [] : Within(chosen.Value, true)];
    }

    public void Exclude(TimeRange range) => Try(Picks with
    {
        Excluded =
            [.. Picks.Excluded.Where(old => !range.Contains(old.FromS) || !range.Contains(old.ToS)).Append(range).OrderBy(r => r.FromS)],
    });

    /// <summary>Takes back every exclusion that touches the range.</summary>
    public void Include(TimeRange range) =>
        Try(Picks with { Excluded = [.. Picks.Excluded.Where(old => old.ToS < range.FromS || old.FromS > range.ToS)] });

    /// <param name="jump">A step of 0 confirms that the soil moved.</param>
    public void Decide(DialJump jump) =>
        Try(Picks with { Jumps = [.. Picks.Jumps.Where(old => old.AtS != jump.AtS).Append(jump).OrderBy(each => each.AtS)] });

    private void ChooseOne(double? recordedS)
    {
        ChosenS = recordedS;
        ChosenUntilS = null;
    }
}
