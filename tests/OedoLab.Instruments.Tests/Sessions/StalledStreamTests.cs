using OedoLab.Instruments.Tests.Rig;
using static System.FormattableString;
using static OedoLab.Instruments.Tests.Rig.Bench;

namespace OedoLab.Instruments.Tests.Sessions;

/// <summary>Each gauge here shows the time at which it measures, so a sample's value is its true time in seconds.</summary>
public sealed class StalledStreamTests
{
    private const double StallFromS = 60.05;

    public static TheoryData<string, double, double, bool> Stalls => new()
    {
        { "text", 0.1, 25, true }, { "text", 0.1, 25, false }, { "digimatic", 0.3, 4, false }, { "digimatic", 1, 300, true },
        { "text", 0.02, 1.5, true }, { "text", 10, 17, true }, { "text", 10, 47, false }, { "text", 2, 9, false },
    };

    [Theory]
    [MemberData(nameof(Stalls))]
    public void A_whole_backlog_is_dated_by_the_pace_of_its_stream(string protocol, double paceS, double stallS, bool isFrozen)
    {
        var endS = StallFromS + stallS;
        var bench = Play(protocol, Every(paceS, endS + 30), takenS => isFrozen || takenS < StallFromS ? takenS : Math.Max(takenS, endS));

        bench.Run(StallFromS);
        bench.Freeze(isFrozen ? stallS : 0);
        bench.Run(endS + 31 - bench.NowS);

        Assert.All(bench.Heard[0].Samples, sample => Assert.Equal((true, 0), (Math.Abs(LateS(sample)) < 0.1, sample.TimeUncertaintyS)));

        // The first line, and the first after a silence, may lack its start.
        Assert.InRange(Every(paceS, endS + 30).Count() - bench.Heard[0].Samples.Count, 1, isFrozen ? 1 : 2);
    }

    [Theory]
    [InlineData(0.007, 1)] // at 9600 baud
    [InlineData(0.3, 50)] // in packets, over a slow network
    public void A_backlog_that_takes_time_to_arrive_is_dated_too(double everyS, int linesAtOnce)
    {
        double ReleasedS(double takenS) => 85 + (everyS * ((int)((takenS - StallFromS) * 10) / linesAtOnce));
        var bench = Play("text", Every(0.1, 100), takenS => takenS < StallFromS ? takenS : Math.Max(takenS, ReleasedS(takenS)));

        bench.Run(101);

        Assert.All(bench.Heard[0].Samples, sample => Assert.Equal((true, 0), (Math.Abs(LateS(sample)) < 0.2, sample.TimeUncertaintyS)));
    }

    [Theory]
    [InlineData(60, 70)]
    [InlineData(70, 84)]
    [InlineData(60.5, 84.9)]
    public void A_backlog_that_lost_lines_is_marked_with_how_late_it_may_be(double lostFromS, double lostToS)
    {
        var times = Every(0.1, 100).Where(takenS => takenS < lostFromS || takenS > lostToS);
        var bench = Play("text", times, takenS => takenS < StallFromS ? takenS : Math.Max(takenS, 85));

        bench.Run(101);

        AssertTrueOrMarked(bench);
        Assert.DoesNotContain(bench.Heard[0].Samples, sample => sample is { IsTimeUncertain: true, RawValue: < 60 or > 86 });
    }

    [Fact]
    public void The_backlog_of_a_stream_without_a_steady_pace_is_marked()
    {
        var (random, timeS) = (new Random(3), 0.0);
        var times = Enumerable.Range(0, 60).Select(_ => timeS += random.Next(3) == 0 ? 5 : 0.2).ToList();
        var bench = Play("text", times, takenS => takenS < StallFromS ? takenS : Math.Max(takenS, 85));

        bench.Run(timeS + 2);

        AssertTrueOrMarked(bench);
    }

    [Fact]
    public void A_pause_or_a_change_of_pace_with_no_backlog_changes_no_time()
    {
        double[] times =
        [
            .. Every(0.1, 20), .. Every(0.1, 20).Select(s => s + 45), .. Every(5, 100).Select(s => s + 65),
            .. Every(0.1, 10).Select(s => s + 165),
        ];
        var bench = Play("text", times, takenS => takenS);

        bench.Run(177);

        Assert.All(bench.Heard[0].Samples, sample => Assert.Equal((true, 0), (Math.Abs(LateS(sample)) < 0.01, sample.TimeUncertaintyS)));
        Assert.InRange(times.Length - bench.Heard[0].Samples.Count, 1, 4);
    }

    [Fact]
    public void A_rule_printed_with_each_value_is_no_backlog()
    {
        var bench = new Bench([Gauge("text") with { PollMs = 5000 }]);
        Every(5, 100).ToList().ForEach(takenS => bench.Arrive($"-----\r\n{takenS}\r\n", takenS));

        bench.Run(101);

        Assert.Equal(Enumerable.Repeat((0.0, false), 20), bench.Heard[0].Samples.Select(each => (LateS(each), each.IsTimeUncertain)));
    }

    private static void AssertTrueOrMarked(Bench bench)
    {
        Assert.Contains(bench.Heard[0].Samples, sample => sample.IsTimeUncertain);
        Assert.All(bench.Heard[0].Samples, sample => Assert.InRange(LateS(sample), -0.2, sample.TimeUncertaintyS + 0.2));
    }

    private static double LateS(GaugeSample sample) => (sample.Timestamp / 1000.0) - sample.RawValue;

    private static IEnumerable<double> Every(double paceS, double untilS) =>
        Enumerable.Range(1, (int)(untilS / paceS)).Select(n => n * paceS);

    private static Bench Play(string protocol, IEnumerable<double> timesS, Func<double, double> arrivalS)
    {
        var bench = new Bench([Gauge(protocol)]);
        foreach (var takenS in timesS)
        {
            bench.Arrive(protocol == "text" ? Invariant($"{takenS:0.000}\r\n") : $"FFFF0{takenS * 1000:000000}30\r\n", arrivalS(takenS));
        }

        return bench;
    }
}
