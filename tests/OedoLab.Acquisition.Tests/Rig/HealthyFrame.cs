using MathNet.Numerics.Distributions;
using OedoLab.Acquisition.Operations;
using OedoLab.Instruments;
using OedoLab.Soil.Findings;
using OedoLab.Soil.TimeCurves;

namespace OedoLab.Acquisition.Tests.Rig;

/// <summary>
/// A sound frame with a soil and a gauge drawn from a seed, loaded once a day. It meets what any frame does: a room that warms and cools,
/// a little friction, knocks, a cable that is out for a while and a service that is restarted.
/// </summary>
internal sealed class HealthyFrame : IDisposable
{
    private const double DayS = 86_400;

    private readonly ScriptedLab lab = new();
    private readonly List<(double FromS, Func<double, double> Mm)> loads = [];
    private readonly Random random;
    private readonly ScriptedTest test;
    private readonly (double PeriodS, double ResolutionMm, double NoiseMm, double FrictionMm, double WarmingMm) gauge;
    private readonly (double SizeMm, double T50S, double CreepShare) soil;
    private double nowS;
    private double pastLoadsMm = 5;
    private double plungerMm;

    public HealthyFrame(int seed, double minPeriodS)
    {
        random = new Random(seed);
        gauge = (Math.Max(Pick(0.2, 1, 2, 5, 10, 60), minPeriodS), Pick(0.0001, 0.001, 0.001, 0.002, 0.01),
            Pick(0, 0, 0.0003, 0.001, 0.003), Pick(0, 0, 0.002), Pick(0, 0.002, 0.005));
        test = new ScriptedTest(lab, frame => frame with { Gauge = frame.Gauge! with { PollMs = (int)(1000 * gauge.PeriodS) } });

        // The largest stays under the 3 mm between two samples that is put to a technician as a jump.
        soil = (Pick(0.03, 0.1, 0.4, 0.8, 1.2), Pick(3, 30, 300, 1500, 10_000), Pick(0, 0.03, 0.1, 0.25));
        Run(100 * gauge.PeriodS);
    }

    public long Samples { get; private set; }

    public int Gaps { get; private set; }

    /// <summary>Each blocking event, and each armed stage that started before its load or not at all.</summary>
    public List<string> FalseAlarms { get; } = [];

    public void Dispose() => lab.Dispose();

    public void RunDays(int days)
    {
        for (var day = 1; day <= days; day++)
        {
            // No curve foretells that it will turn back, so a turn within a long gap is rightly put to a technician.
            var turnsBack = random.Next(4) == 0;
            Load(day, turnsBack);
            var (endS, gapS) = (nowS + DayS, turnsBack ? Pick(0, 10) : Pick(0, 10, 600, 7200, 43_200));
            Run(Math.Max(Pick(30, 300, 3000, 30_000), 10 * gauge.PeriodS));
            Interrupt(gapS);
            Run(endS - nowS);
        }

        FalseAlarms.AddRange(test.Events.Where(happened => happened.Severity == Severity.Blocking || happened.Correction is not null)
            .Select(happened => $"{gauge} {soil}, stage {happened.Stage} at {happened.ElapsedS} s: {happened.Message}"));
    }

    private void Load(int number, bool turnsBack)
    {
        var (isUnloading, sizeMm) = (number % 2 == 0, soil.SizeMm * Pick(0.5, 1, 1.5));
        var immediateMm = sizeMm * Pick(0, 0.1, 0.3);
        var isPlainToSee = immediateMm > Math.Max(0.015, Math.Max(4 * gauge.ResolutionMm, 12 * gauge.NoiseMm));
        if (isPlainToSee && random.Next(3) > 0)
        {
            test.Arm(100 + number);
            Run(Pick(60, 600, 7200));
            Expect(number - 1, "started before its load");
        }
        else
        {
            test.Start(100 + number, StageStart.Now);
            Run(Pick(0, 0, 3));
        }

        var course = Course(isUnloading, turnsBack);
        loads.Add((nowS, seconds => (isUnloading ? -1 : 1) * (immediateMm + (sizeMm * course(seconds)))));
        if (loads.Count > 2)
        {
            pastLoadsMm += loads[0].Mm(nowS - loads[0].FromS);
            loads.RemoveAt(0);
        }

        Run(Math.Max(20, 5 * gauge.PeriodS));
        Expect(number, "did not start");

        void Expect(int started, string otherwise)
        {
            if (test.Stages.Count(stage => stage.StartedAt is not null) != started)
            {
                FalseAlarms.Add($"{gauge} {soil}: stage {number} {otherwise}");
            }
        }
    }

    private Func<double, double> Course(bool isUnloading, bool turnsBack)
    {
        var t50S = soil.T50S * Pick(0.5, 1, 2);
        Func<double, double>[] courses =
        [
            s => Primary(s) + Creep(s),
            s => Primary(s) + Creep(s) + (soil.CreepShare * Math.Log10(1 + (s / (300 * t50S)))), // creep that steepens, as in peat
            s => isUnloading ? s / (s + t50S) : Primary(s), // swelling along a hyperbola
        ];
        return turnsBack
            ? s => Primary(s) - (isUnloading ? Creep(s) / 4 : 0.5 * s / (s + (100 * t50S) + 3600))
            : courses[random.Next(courses.Length)];

        double Primary(double s) => Terzaghi.Degree(Terzaghi.TimeFactor50 * s / t50S);

        double Creep(double s) => soil.CreepShare * Math.Log10(1 + (s / (5 * t50S)));
    }

    private void Interrupt(double seconds)
    {
        nowS += seconds;
        Gaps += seconds > 0 ? 1 : 0;
        if (seconds > 0 && random.Next(2) == 0)
        {
            lab.Crash(() => lab.Computer.Pass(seconds));
        }
        else
        {
            lab.Computer.Pass(seconds);
        }
    }

    private void Run(double seconds)
    {
        var listener = test.Gauge;
        for (var endS = nowS + seconds; nowS + gauge.PeriodS <= endS; Samples++)
        {
            nowS += gauge.PeriodS;
            lab.Computer.Pass(gauge.PeriodS);
            var mm = pastLoadsMm + (gauge.WarmingMm * Math.Sin(2 * Math.PI * nowS / DayS));
            foreach (var (fromS, load) in loads)
            {
                mm += load(nowS - fromS);
            }

            plungerMm = Math.Abs(mm - plungerMm) >= gauge.FrictionMm ? mm : plungerMm;
            var knockMm = random.NextDouble() < gauge.PeriodS / DayS ? Pick(-0.1, -0.01, 0.01, 0.1) : 0;
            var steps = Math.Round((plungerMm + knockMm + Normal.Sample(random, 0, gauge.NoiseMm)) / gauge.ResolutionMm);
            listener.OnSample(new GaugeSample(Math.Round(steps * gauge.ResolutionMm, 6), null, lab.Computer.GetTimestamp()));
        }
    }

    private double Pick(params double[] choices) => choices[random.Next(choices.Length)];
}
