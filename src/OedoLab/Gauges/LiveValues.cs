using OedoLab.Instruments;

namespace OedoLab.Gauges;

/// <summary>Prints a gauge's latest value twice a second. The listener only takes note, since a console can block.</summary>
internal sealed class LiveValues : IGaugeListener
{
    private string? value;
    private string? trouble;

    /// <summary>A value has been read from the gauge, here or by the probe before.</summary>
    public bool HasRead { get; set; }

    /// <summary>As sent, with the unit if the line states one.</summary>
    public static string TextOf(GaugeSample sample) => $"{sample.RawValue:0.000###} {sample.Unit?.ToString().ToLowerInvariant()}".TrimEnd();

    public void OnSample(in GaugeSample sample) => (value, HasRead) = (TextOf(sample), true);

    public void OnState(GaugeState state, string reason) => trouble = state == GaugeState.Reading ? null : reason;

    public async Task PrintAsync(TimeSpan duration, TimeProvider time, CancellationToken cancel)
    {
        for (var started = time.GetTimestamp(); time.GetElapsedTime(started) < duration;)
        {
            await Task.Delay(TimeSpan.FromSeconds(0.5), time, cancel);
            if (Interlocked.Exchange(ref value, null) is { } latest)
            {
                Console.WriteLine(latest);
            }

            if (Interlocked.Exchange(ref trouble, null) is { } reason)
            {
                Console.Error.WriteLine(reason);
            }
        }
    }
}
