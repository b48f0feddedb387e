using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using OedoLab.Soil.Calibrations;
using OedoLab.Soil.Findings;
using OedoLab.Soil.Records;
using OedoLab.Soil.Specimens;
using OedoLab.Storage.Audit;
using OedoLab.Storage.Tables;

namespace OedoLab.Storage;

/// <summary>Every table but the logged readings, which are too many for tracked entities. db/README.md explains them.</summary>
internal sealed class LabContext : IdentityUserContext<LabUser, long>
{
    private readonly bool ownsConnection;

    internal LabContext(SqliteConnection connection, bool ownsConnection)
    {
        Connection = connection;
        this.ownsConnection = ownsConnection;
    }

    public DbSet<FrameRow> Frames => Set<FrameRow>();

    public DbSet<CalibrationRow> Calibrations => Set<CalibrationRow>();

    public DbSet<TestRow> Tests => Set<TestRow>();

    public DbSet<StageRow> Stages => Set<StageRow>();

    public DbSet<EventRow> Events => Set<EventRow>();

    public DbSet<HandReadingRow> HandReadings => Set<HandReadingRow>();

    public DbSet<ClockRow> Clocks => Set<ClockRow>();

    public DbSet<SourceFileRow> SourceFiles => Set<SourceFileRow>();

    public DbSet<ImportedReadingsRow> ImportedReadings => Set<ImportedReadingsRow>();

    public DbSet<SheetRow> Sheets => Set<SheetRow>();

    public DbSet<BoreholeRow> Boreholes => Set<BoreholeRow>();

    public DbSet<SettingRow> Settings => Set<SettingRow>();

    public DbSet<TokenRow> Tokens => Set<TokenRow>();

    public DbSet<AuditRow> Audit => Set<AuditRow>();

    internal SqliteConnection Connection { get; }

    /// <exception cref="NotFoundException">There is no such frame.</exception>
    public FrameRow Frame(long id) =>
        Frames.SingleOrDefault(frame => frame.Id == id)
            ?? throw new NotFoundException($"There is no frame {id}. Look in the list of frames.");

    /// <summary>The test with its calibration, and its stages in test order.</summary>
    /// <exception cref="NotFoundException">There is no such test.</exception>
    public TestRow Test(long id)
    {
        var found = Tests.Include(test => test.Calibration).Include(test => test.Stages).SingleOrDefault(test => test.Id == id)
            ?? throw new NotFoundException($"There is no test {id}. Look in the list of tests.");
        found.Stages.Sort((a, b) => found.SourceFileId is null ? a.Number.CompareTo(b.Number) : a.Id.CompareTo(b.Id));
        return found;
    }

    public CalibrationRow? LatestCalibration(long frameId) =>
        Calibrations.Where(row => row.FrameId == frameId).OrderByDescending(row => row.Version).FirstOrDefault();

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite(Connection, ownsConnection);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        AsJson<TestIdentity>();
        AsJson<Specimen>();
        AsJson<TestConventions>();
        AsJson<ApparatusDeformation>();
        AsJson<SourceReport>();
        AsJson<ReportedStage>();
        AsJson<StagePicks>();
        AsJson<IReadOnlyList<Finding>>();
        AsJson<CalibrationCurve>();
        AsJson<IReadOnlyList<CalibrationPoint>>();
        AsJson<GaugeScale>();
        AsJson<ReadinessRule>();
        AsJson<Correction>();
        AsJson<CompressionPicks>();
        AsJson<IReadOnlyList<double>>();
        AsJson<TestDates>();
        AsJson<Stamp>();
        AsJson<Signature>();
        AsJson<LastEdit>();
        AsJson<SignOffState>();
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Conventions.Remove<CascadeDeleteConvention>();

        void AsJson<T>() => configurationBuilder.Properties<T>().HaveConversion<JsonColumn<T>>();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<LabUser>().ToTable("Users");
        builder.Entity<IdentityUserClaim<long>>().ToTable("UserClaims");
        builder.Entity<IdentityUserLogin<long>>().ToTable("UserLogins");
        builder.Entity<IdentityUserToken<long>>().ToTable("UserTokens");
        builder.Entity<SettingRow>().HasIndex(row => row.Name).IsUnique();
        builder.Entity<BoreholeRow>().HasIndex(row => new { row.ProjectId, row.Borehole }).IsUnique();
        builder.Entity<SheetRow>().HasOne<TestRow>().WithMany().HasForeignKey(row => row.TestId);
        builder.Entity<SheetRow>().HasIndex(row => new { row.TestId, row.Revision }).IsUnique();
        builder.Entity<SheetRow>().HasIndex(row => row.ReportNumber).IsUnique();
        builder.Entity<FrameRow>().HasIndex(frame => frame.Name).IsUnique();
        builder.Entity<CalibrationRow>().HasOne<FrameRow>().WithMany().HasForeignKey(row => row.FrameId);
        builder.Entity<CalibrationRow>().HasIndex(row => new { row.FrameId, row.Version }).IsUnique();
        builder.Entity<TestRow>().HasOne<FrameRow>().WithMany().HasForeignKey(test => test.FrameId);
        builder.Entity<TestRow>().HasIndex(test => test.FrameId, "IX_Tests_OneRunningPerFrame").IsUnique()
            .HasFilter("Status = 'Running'");
        builder.Entity<TestRow>().HasOne<SourceFileRow>().WithMany().HasForeignKey(test => test.SourceFileId);
        builder.Entity<TestRow>().HasMany(test => test.Stages).WithOne().HasForeignKey(stage => stage.TestId);
        builder.Entity<EventRow>().HasOne<TestRow>().WithMany().HasForeignKey(row => row.TestId);
        builder.Entity<HandReadingRow>().HasOne<StageRow>().WithMany().HasForeignKey(row => row.StageId);
        builder.Entity<ClockRow>().HasKey(row => row.TestId);
        builder.Entity<ClockRow>().HasOne<TestRow>().WithOne().HasForeignKey<ClockRow>(row => row.TestId);
        builder.Entity<ImportedReadingsRow>().HasKey(row => row.StageId);
        builder.Entity<ImportedReadingsRow>().HasOne(row => row.Stage).WithOne()
            .HasForeignKey<ImportedReadingsRow>(row => row.StageId);
        builder.Entity<SourceFileRow>().HasIndex(file => file.Sha256);
        builder.Entity<TokenRow>().HasIndex(token => token.Sha256).IsUnique();
        builder.Entity<AuditRow>().HasIndex(row => new { row.Subject, row.SubjectId });
    }

    private sealed class JsonColumn<T>() : ValueConverter<T, string>(value => StoredJson.Write(value), json => StoredJson.Read<T>(json));

    /// <summary>Found by dotnet-ef when it writes a migration.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<LabContext>
    {
        public LabContext CreateDbContext(string[] args) => new(new SqliteConnection("Data Source=:memory:"), ownsConnection: true);
    }
}
