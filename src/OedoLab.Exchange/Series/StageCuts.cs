using OedoLab.Exchange.Importing;
using OedoLab.Exchange.Tables;
using OedoLab.Exchange.Vocabulary;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>Finds where one stage ends and the next begins: at a new stage number, a step in stress or a time that starts again.</summary>
internal sealed class StageCuts
{
    /// <summary>A logger's clock may be set back by this much; the readings are then put in order.</summary>
    private const double ClockSlipS = 5;

    /// <summary>Loads are raised by half or more, and a measured one stays within this share of itself.</summary>
    private const double LeastStepShare = 0.04;

    /// <summary>A stage's first rows, in which its load may still be going on.</summary>
    private const int OpeningRows = 2;

    private readonly Table table;
    private readonly Column? stage;
    private readonly Column? load;
    private readonly bool isNumbered;
    private readonly double loadNoise;
    private readonly int end;

    private StageCuts(Table table, int start, int end)
    {
        this.table = table;
        this.end = end;
        var named = table.Hanger is null ? table[ColumnRole.Stage] : null;
        isNumbered = named is not null && named.Names.TrueForAll(name => name.Any(char.IsDigit));
        var countsRows = isNumbered && CountsRows(named!.Values[start..end], table.Key.Values[start..end]);
        stage = countsRows ? null : named;
        isNumbered &= !countsRows;
        load = AppliedStress(table) ?? table.Hanger;
        loadNoise = load is null ? 0 : Noise(load.Values);
    }

    /// <summary>A summary with a row for each stage, whose time column is only how long each lasted.</summary>
    public static bool IsOneRowEach(Table table)
    {
        var stress = AppliedStress(table) is { } column ? column.Values : default;
        var steps = 0;
        for (var i = 1; i < stress.Length; i++)
        {
            steps += IsStep(stress[i - 1], stress[i]) ? 1 : 0;
        }

        return stress.Length is > 2 and < 60 && steps >= 0.8 * (stress.Length - 1);
    }

    public static void PutOldestFirst(Table table, ImportNotes notes)
    {
        var times = table.Key.Values;
        var falls = 0;
        for (var i = 1; i < times.Length; i++)
        {
            falls += Math.Sign(times[i - 1] - times[i]);
        }

        if (falls > times.Length / 2)
        {
            Array.ForEach(table.Columns, column => column.Reverse());
            table.RowNumbers.Reverse();
            notes.Say("The newest reading comes first, so the rows were read from the bottom up.");
        }
    }

    public static List<StageRows> Cut(Table table, int start, int end, ImportNotes notes)
    {
        var cuts = new StageCuts(table, start, end);
        List<int> starts = [start];
        for (var row = start + 1; row < end && starts.Count <= 100 * ImportLimits.Stages; row++)
        {
            if (cuts.OpensStage(row, starts[^1], notes))
            {
                starts.Add(row);
            }
        }

        var stages = starts.Zip(starts.Skip(1).Append(end), (from, to) =>
            new StageRows(from, to, HeldKPa(table, from, to), NumberAt(cuts.stage, from))).ToList();
        return cuts.isNumbered && !CountsAfreshOnUnloading(stages)
            ? InNumberOrder(table, stages, notes)
            : [.. stages.Select(rows => rows with { Number = null })];
    }

    /// <param name="since">The first row of the stage under way.</param>
    private bool OpensStage(int row, int since, ImportNotes notes)
    {
        var time = table.Key.Values;
        var goesBack = time[row] < time[row - 1];
        var isUnderWay = row - since > OpeningRows;
        if (StageChangesAt(row) || (LoadStepsAt(row) && (isNumbered ? TimeRestartsAt(row, since) : goesBack || isUnderWay)))
        {
            return true;
        }

        // One time that is too small is a slip of the pen; a new stage's second row is early too.
        if (!isNumbered && isUnderWay && TimeRestartsAt(row, since) && NextIsEarlyToo(row))
        {
            if (time[row] > 0 || (load is not null && !IsStep(load.Values[row], load.Values[row + 1])))
            {
                notes.Warn("stage-inferred",
                    $"Time starts again at {table.Where(row)} under the same load; a new stage was taken to start there.");
            }

            return true;
        }

        if (time[row] < time[row - 1] - ClockSlipS)
        {
            throw new OpenQuestion(
                $"Time goes back by {time[row - 1] - time[row]:0.#} s at {table.Where(row)}, within a stage.",
                "Correct that time or the one before it, or sort the rows; if a new stage starts there, give it a new number or stress.");
        }

        return false;
    }

    private bool StageChangesAt(int row) =>
        stage is not null && stage.Values[row] != stage.Values[row - 1] && !double.IsNaN(stage.Values[row - 1]);

    private bool LoadStepsAt(int row) =>
        load is not null && IsStep(load.Values[row - 1], load.Values[row]) && Math.Abs(load.Values[row] - load.Values[row - 1]) > loadNoise;

    /// <summary>Time falls a long way, to no later than the opening rows of the stage under way.</summary>
    private bool TimeRestartsAt(int row, int since)
    {
        var time = table.Key.Values;
        var fallsFar = time[row] < time[row - 1] && time[row] <= time[row - 1] / 4;
        return fallsFar && time[row] <= Math.Max(time[Math.Min(since + OpeningRows, row - 1)], 0);
    }

    private bool NextIsEarlyToo(int row) => row + 1 < end && table.Key.Values[row + 1] < table.Key.Values[row - 1];

    /// <summary>A "step" that goes up with every row while time runs on.</summary>
    private static bool CountsRows(ReadOnlySpan<double> numbers, ReadOnlySpan<double> times) =>
        numbers is [var first, var second, var third, .., var last] && (second, third, last) == (first + 1, first + 2, numbers[^2] + 1)
        && times[2] > times[0];

    /// <summary>A total stress beside the effective one has the role of parting the stages.</summary>
    private static Column? AppliedStress(Table table) =>
        table[ColumnRole.Stage] is { Label.Unit.Dimension: Dimension.Stress } total ? total : table[ColumnRole.Stress];

    /// <summary>How far a measured stress may move from one row to the next by noise alone; 0 for typed stresses.</summary>
    private static double Noise(ReadOnlySpan<double> stress)
    {
        var changes = new double[Math.Clamp(stress.Length - 1, 0, 2000)];
        for (var i = 0; i < changes.Length; i++)
        {
            changes[i] = Math.Abs(stress[i + 1] - stress[i]);
        }

        Array.Sort(changes);
        return changes.Length < 20 ? 0 : 5 * double.MaxNumber(changes[changes.Length * 7 / 10], 0);
    }

    private static bool IsStep(double from, double to) => Math.Abs(to - from) > Math.Max(LeastStepShare * Math.Max(from, to), 0.01);

    private static int? NumberAt(Column? stage, int row) => stage?.Values[row] switch
    {
        null => null,
        >= 0 and < 1e6 and double value when double.IsInteger(value) => (int)value,
        _ => Label.Parse(stage.NameAt(row)).StageNumber,
    };

    /// <summary>The median over the stage's last quarter, by when a measured stress has settled.</summary>
    private static double? HeldKPa(Table table, int start, int end) =>
        table[ColumnRole.Stress] is { } stress ? Medians.Of(stress.Values[((start + (3 * end)) / 4)..end]) : null;

    /// <summary>Loading steps 1 to 6 and then unloading steps 1 to 3; a second test would start again with a rising load.</summary>
    private static bool CountsAfreshOnUnloading(List<StageRows> stages)
    {
        var restart = stages.FindIndex(1, stage => stage.Number <= stages[0].Number);
        if (restart < 0 || stages.Count > ImportLimits.Stages || stages.DistinctBy(stage => stage.Number).Count() == stages.Count)
        {
            return false;
        }

        var nextRestart = stages.FindIndex(restart + 1, stage => stage.Number <= stages[0].Number);
        var unloading = stages[(restart - 1)..(nextRestart < 0 ? stages.Count : nextRestart)];
        return unloading.Zip(unloading.Skip(1)).All(pair => pair.Second.StressKPa < pair.First.StressKPa);
    }

    /// <summary>A sheet sorted as text has stage 10 before stage 2.</summary>
    private static List<StageRows> InNumberOrder(Table table, List<StageRows> stages, ImportNotes notes)
    {
        if (stages.Zip(stages.Skip(1)).FirstOrDefault(pair => pair.Second.Number < pair.First.Number).Second is not { } back)
        {
            return stages;
        }

        notes.Say("The stages were put in the order of their numbers.");
        return stages.DistinctBy(stage => stage.Number).Count() == stages.Count
            ? [.. stages.OrderBy(stage => stage.Number)]
            : throw new OpenQuestion(
                $"Stage numbers go back at {table.Where(back.Start)}.",
                "Sort the rows by stage and time, or add a column \"test\" if they are of several tests.");
    }
}
