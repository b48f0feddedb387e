using OedoLab.Exchange.Importing;
using OedoLab.Soil.Records;

namespace OedoLab.Exchange.Series;

/// <summary>What a file's headings imply about its readings.</summary>
/// <param name="Sign">The factor that makes compression positive, when the quantity fixes it, as a height does.</param>
/// <param name="IsSigned">See <see cref="GaugeDirection.Sign"/>.</param>
/// <param name="ZeroMm">The value before the first load, when that is known without a reading.</param>
internal sealed record GaugeHints(int? Sign, bool IsSigned, double? ZeroMm)
{
    /// <summary>A caption says that the first stage is an unloading.</summary>
    public bool OpensUnloading { get; init; }

    /// <summary>The heading speaks of a change or an increment.</summary>
    public bool IsChange { get; init; }
}

/// <summary>Stages of readings in the record's conventions.</summary>
/// <param name="OriginMm">The file's own value at the test's start, compression positive.</param>
internal sealed record TimedStages(List<StageRecord> Stages, double OriginMm)
{
    public static TimedStages From(List<StageSeries> stages, bool hasMoments, GaugeHints hints, ImportOptions options, ImportNotes notes)
    {
        StageClocks.Restart(stages, hasMoments, notes);
        if (Increments.AddUp(stages, hints.IsChange, options.Readings, notes))
        {
            hints = hints with { ZeroMm = 0 };
            options = options with { Readings = ReadingOrigin.Cumulative };
        }

        var changes = GaugeDirection.LoadChanges(
            [.. stages.Select((stage, i) => options.StressesKPa.Count == stages.Count ? options.StressesKPa[i] : stage.StressKPa)]);
        changes[0] = hints.OpensUnloading && stages.Count == 1 ? -1 : 0;
        var travels = stages.ConvertAll(stage => stage.TravelMm != 0 ? stage.TravelMm : stage.LastMm - stage.FirstMm);
        var sign = hints.Sign ?? GaugeDirection.Sign(travels, changes, hints.IsSigned, options.Compression, notes);
        if (sign < 0)
        {
            stages.ForEach(stage => stage.Shift(0, 0, sign));
        }

        var originMm = GaugeOrigin.Join(stages, changes, hints.ZeroMm * sign, options.Readings, notes);
        var keepsNumbers = stages.Select((stage, i) => stage.Number > (i == 0 ? 0 : stages[i - 1].Number)).All(rises => rises);
        var records = stages.Select((stage, i) => new StageRecord
        {
            Number = keepsNumbers ? stage.Number!.Value : i + 1,
            StressKPa = stage.StressKPa,
            TemperatureC = stage.TemperatureC,
            Readings = stage.Readings,
        });
        return new TimedStages([.. records], originMm);
    }
}
