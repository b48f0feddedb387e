using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Judging;
using OedoLab.Soil.Findings;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Tables;

namespace OedoLab.Acquisition.Sampling;

/// <summary>Hands one test's readings and events to the writer, and accounts for those that found no room.</summary>
internal sealed class TestLog(long testId, TestClock clock, LabClock lab, ReadingWriter writer)
{
    /// <summary>What the two leaps of a drop-out can be taken for.</summary>
    private static readonly string[] UndoneByDropOut =
        [EventCodes.GaugeRezeroed, EventCodes.GaugeJumped, EventCodes.ScaleDoubt, EventCodes.UnannouncedLoad, EventCodes.OutOfTravel];

    private long lastUs = long.MinValue;
    private long dropped;
    private long firstDroppedUs;

    /// <summary>The device has said that it is one, so its clock runs as fast as it likes.</summary>
    public bool IsSimulator { get; private set; }

    public void Keep(RawReading reading)
    {
        if (reading.TimeUs == lastUs)
        {
            return;
        }

        lastUs = reading.TimeUs;
        if (writer.TryAdd(testId, Channel.Gauge, reading))
        {
            ReportDropped();
        }
        else if (dropped++ == 0)
        {
            firstDroppedUs = reading.TimeUs;
        }
    }

    public void KeepTemperature(RawReading reading) => writer.TryAdd(testId, Channel.Temperature, reading);

    public void Record(long timeUs, Finding finding, Correction? correction = null) =>
        writer.Add(new LogNote.Happened(testId, timeUs, WallAt(timeUs), finding, correction));

    /// <summary>Stores a drop-out's readings like any others, with a correction that leaves them out of the results.</summary>
    public void LeaveOut(DropOut dropOut, double shownMm)
    {
        foreach (var reading in dropOut.HeldBack.Prepend(dropOut.Before.Reading).Append(dropOut.Back))
        {
            Keep(reading);
        }

        var (fromUs, lengthUs) = (dropOut.First.TimeUs, dropOut.Back.TimeUs - dropOut.First.TimeUs);
        var finding = Finding.Warning("gauge-dropped-out", $"The gauge showed {shownMm:0.000} mm for {Microseconds.InWords(lengthUs)} "
            + "and came back to its curve. The correction leaves those readings out.");
        var correction = new Correction { LeftOutS = Microseconds.ToSeconds(lengthUs) };
        var happened = new LogNote.Happened(testId, fromUs, WallAt(fromUs), finding, correction);
        writer.Add(new LogNote.DroppedOut(happened, dropOut.Before.TimeUs, dropOut.Back.TimeUs, UndoneByDropOut));
    }

    public void StartStage(long stageId, long startUs) => writer.Add(new LogNote.Triggered(testId, stageId, startUs, WallAt(startUs)));

    public void MarkSimulated()
    {
        IsSimulator = true;
        writer.Add(new LogNote.Simulated(testId));
    }

    /// <inheritdoc cref="LogNote.Identified"/>
    public void Identify(long timeUs, long frameId, string kind, string identity, string? place) =>
        writer.Add(new LogNote.Identified(testId, timeUs, frameId, kind, identity, place));

    public void SaveClock() => writer.Add(new LogNote.ClockRead(clock.Read()));

    private void ReportDropped()
    {
        if (dropped > 0)
        {
            var span = Microseconds.InWords(lastUs - firstDroppedUs);
            Record(firstDroppedUs, Finding.Warning(
                "readings-dropped", $"Storage was down for too long: {dropped} readings over {span} were lost."));
            dropped = 0;
        }
    }

    // A simulator's clock outruns the wall clock, so its times are not carried back.
    private DateTimeOffset WallAt(long timeUs) =>
        IsSimulator ? lab.WallNow : lab.WallNow.AddMicroseconds(Math.Min(timeUs - clock.NowUs, 0));
}
