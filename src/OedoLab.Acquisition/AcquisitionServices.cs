using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using OedoLab.Acquisition.Alarms;
using OedoLab.Acquisition.Clocks;
using OedoLab.Acquisition.Frames;
using OedoLab.Acquisition.Live;
using OedoLab.Acquisition.Operations;
using OedoLab.Acquisition.Upkeep;
using OedoLab.Instruments;
using OedoLab.Storage;
using OedoLab.Storage.Backups;
using OedoLab.Storage.Readings;
using OedoLab.Storage.Records;

namespace OedoLab.Acquisition;

internal static class AcquisitionServices
{
    /// <summary>Adds logging and the operations on it. The host supplies the database, the time and the gauge connector.</summary>
    /// <param name="backups">Null for no scheduled backups.</param>
    /// <exception cref="Soil.RefusalException">The settings cannot work.</exception>
    public static IServiceCollection AddAcquisition(this IServiceCollection services, AlarmSettings alarms, BackupSettings? backups = null)
    {
        alarms.Validate();
        backups?.Validate();
        services.TryAddSingleton(PortCatalogue.OfThisMachine);
        services.TryAddSingleton<IHostUptime, LinuxUptime>();
        services.TryAddSingleton(provider => new ReadingWriter(provider.GetRequiredService<LabDatabase>()));
        return services
            .AddSingleton(alarms)
            .AddSingleton(backups ?? new() { EveryHours = 0 })
            .AddSingleton<BackupSchedule>()
            .AddSingleton<ReadingSealer>()
            .AddSingleton<RecordStore>()
            .AddSingleton<BoreholeStore>()
            .AddSingleton<LabClock>()
            .AddSingleton<AdapterWatch>()
            .AddSingleton<Bench>()
            .AddSingleton<FrameService>()
            .AddSingleton<CalibrationService>()
            .AddSingleton<TestService>()
            .AddSingleton<StageService>()
            .AddSingleton<StageRepairService>()
            .AddSingleton<HandReadingService>()
            .AddSingleton<EventService>()
            .AddSingleton<StatusService>()
            .AddSingleton<AlarmSender>()
            .AddSingleton<AlarmBoard>()
            .AddHostedService<BenchWorker>();
    }
}
