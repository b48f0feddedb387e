using MathNet.Numerics.Distributions;
using OedoLab.Acquisition.Judging;
using OedoLab.Acquisition.Sampling;
using OedoLab.Acquisition.Tests.Rig;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Tests;

public sealed class MovementDetectorTests
{
    [Fact]
    public void Whatever_the_gauge_knocks_start_nothing_and_the_load_after_them_is_dated_within_one_interval()
    {
        Assert.All(Enumerable.Range(0, 200), seed =>
        {
            var random = new Random(seed);
            var (periodS, resolutionMm) = (Pick(0.05, 0.1, 0.25, 1), Pick(0.0001, 0.001, 0.002, 0.01));
            var (noiseMm, detector, timeUs) = (Pick(0, 0.0005, 0.002), new MovementDetector(new RunningCurve()), 0L);
            Assert.Null(Send(30, _ => 0));
            for (var knock = 0; knock < 10; knock++)
            {
                var (sizeMm, decayS, radiansPerS) = (Pick(-1, 1) * Pick(0.004, 0.01, 0.05, 0.5), Pick(0.1, 0.5, 5), Pick(0, 7, 40));
                Assert.Null(Send(Pick(0.3, 1, 2), s => sizeMm * Math.Exp(-s / decayS) * Math.Cos(radiansPerS * s)));
                Assert.Null(Send(10 + (60 * random.NextDouble()), _ => 0));
            }

            var loadedUs = timeUs;
            var onset = Send(20, ScriptedTest.Settling(0, Pick(-1, 1) * Pick(0.4, 1, 2), Pick(30, 300, 3000)));

            Assert.InRange(Microseconds.ToSeconds(onset!.Value.TimeUs - loadedUs), -periodS, periodS);

            double Pick(params double[] choices) => choices[random.Next(choices.Length)];

            Sample? Send(double seconds, Func<double, double> mm)
            {
                Sample? found = null;
                for (var s = periodS; s <= seconds && found is null; s += periodS)
                {
                    timeUs += Microseconds.FromSeconds(periodS);
                    var shown = Math.Round((3 + mm(s) + Normal.Sample(random, 0, noiseMm)) / resolutionMm) * resolutionMm;
                    found = detector.Observe(new Sample(new RawReading(timeUs, shown), shown), leastMm: 0.005, mayConfirm: true);
                }

                return found;
            }
        });
    }
}
