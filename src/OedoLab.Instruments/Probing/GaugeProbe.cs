using OedoLab.Instruments.Protocols;

namespace OedoLab.Instruments.Probing;

/// <summary>What a probe found on a port.</summary>
/// <param name="Settings">The settings with which the gauge answered.</param>
/// <param name="Sample">Null when the gauge speaks the protocol but gave no position.</param>
/// <param name="Advice">What the user must still check or put right; null when nothing.</param>
internal sealed record ProbeResult(GaugeSettings Settings, GaugeSample? Sample, string? Advice);

/// <summary>Finds a gauge's protocol and line settings by listening and by read requests, never by any other command.</summary>
/// <param name="connector">The service's own, if it runs, so that a port in use by a frame is refused.</param>
internal sealed class GaugeProbe(IGaugeConnector connector, TimeProvider time)
{
    private static readonly TimeSpan Quick = TimeSpan.FromSeconds(1);

    // Time for two answers of 2 s each.
    private static readonly TimeSpan Patient = TimeSpan.FromSeconds(4.6);

    /// <summary>Null when nothing answered, which takes about a minute and a half to establish.</summary>
    /// <param name="address">Of a Modbus or DCON device.</param>
    /// <param name="trying">Hears of each attempt, in words.</param>
    /// <exception cref="GaugeSettingsException">The port cannot be opened, or a gauge is connected on it.</exception>
    public async Task<ProbeResult?> FindAsync(
        string port, int address = 1, Action<string>? trying = null, CancellationToken cancel = default)
    {
        SettingChecks.Within(address, "address", 1, 247);
        var candidates = new ProbeCandidates(port, address);
        (IEnumerable<GaugeSettings[]> Groups, TimeSpan Wait)[] passes =
        [
            (candidates.Streams(9600), Quick),
            (candidates.Usual(), Quick),
            (candidates.Streams(115200, 4800, 19200, 38400, 57600), Quick),
            (candidates.Rarer(), Quick),
            (candidates.Streams(9600, 115200), Patient),
            (candidates.Usual(), Patient),
        ];
        foreach (var (groups, wait) in passes)
        {
            // After an error in a protocol's own grammar, other settings of that protocol may still give a value.
            ProbeResult? complaint = null;
            foreach (var group in groups.Where(group => complaint is null || group[0].Protocol == complaint.Settings.Protocol))
            {
                trying?.Invoke(Describe(group[0]));
                var result = await TryAsync(group, wait, cancel).ConfigureAwait(false);
                if (result?.Sample is not null)
                {
                    return result;
                }

                complaint ??= result;
            }

            if (complaint is not null)
            {
                return complaint;
            }
        }

        return null;
    }

    /// <summary>The protocol and line in words, such as "opto-rs at 4800 7E2".</summary>
    public static string Describe(GaugeSettings settings)
    {
        var plan = GaugePlan.From(settings);
        var line = plan.Network is null ? $" at {plan.Line}" : "";
        return $"{settings.Protocol}{line}{(settings.Checksum == true ? " with checksum" : "")}";
    }

    private async Task<ProbeResult?> TryAsync(GaugeSettings[] group, TimeSpan wait, CancellationToken cancel)
    {
        var trials = group.Select(settings => new ProbeTrial(settings)).ToList();
        var connections = new List<IDisposable>();
        try
        {
            trials.ForEach(trial =>
                connections.Add(connector.Connect(trial.Settings with { PollMs = trial.Settings.PollMs ?? 50 }, trial)));
            await Task.WhenAny([.. trials.Select(trial => trial.Settled), Task.Delay(wait, time, cancel)]).ConfigureAwait(false);
        }
        finally
        {
            connections.ForEach(connection => connection.Dispose());
        }

        cancel.ThrowIfCancellationRequested();
        return trials.Select(trial => trial.Result()).OfType<ProbeResult>().OrderBy(result => result.Sample is null).FirstOrDefault();
    }
}
