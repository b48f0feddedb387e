using Microsoft.Extensions.DependencyInjection;
using OedoLab.Acquisition.Alarms;
using OedoLab.Acquisition.Clocks;
using OedoLab.Instruments;
using OedoLab.Storage;
using OedoLab.Storage.Readings;

namespace OedoLab.Acquisition.Tests.Rig;

/// <summary>The whole of acquisition on a real database, with scripted clocks and ports.</summary>
internal sealed class ScriptedLab : IDisposable
{
    private readonly Testing.ScratchFolder folder = new();
    private readonly AlarmSettings alarms;
    private readonly int bufferCapacity;
    private readonly PortCatalogue adapters;
    private ServiceProvider services;

    public ScriptedLab(
        AlarmSettings? alarms = null, int bufferCapacity = ReadingWriter.DefaultCapacity, bool tellsUptime = true,
        PortCatalogue? adapters = null)
    {
        this.adapters = adapters ?? new PortCatalogue(folder.Root);
        (this.alarms, this.bufferCapacity) = (alarms ?? new() { LeastFreeDiskMb = 0 }, bufferCapacity);
        Computer.TellsUptime = tellsUptime;
        services = Start();
    }

    public Computer Computer { get; } = new();

    public ScriptedPorts Ports { get; } = new();

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <summary>Ends the service with no chance to say goodbye, lets things happen, and starts it again.</summary>
    public void Crash(Action meanwhile)
    {
        Get<ReadingWriter>().Dispose();
        services.Dispose();
        meanwhile();
        services = Start();
    }

    public void Restart() => Crash(() => { });

    public void Dispose()
    {
        services.Dispose();
        folder.Dispose();
    }

    private ServiceProvider Start()
    {
        var started = new ServiceCollection()
            .AddSingleton<TimeProvider>(Computer)
            .AddSingleton<IHostUptime>(Computer)
            .AddSingleton<IGaugeConnector>(Ports)
            .AddSingleton(adapters)
            .AddSingleton(_ => LabDatabase.Open(folder.Root, Computer))
            .AddSingleton(provider => new ReadingWriter(provider.GetRequiredService<LabDatabase>(), bufferCapacity))
            .AddAcquisition(alarms)
            .BuildServiceProvider();
        started.GetRequiredService<Bench>().Start();
        return started;
    }
}
