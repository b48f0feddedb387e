using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using OedoLab.Storage.Audit;

namespace OedoLab.Storage;

/// <summary>The SQLite file in a lab's data folder. Several processes may have it open at once.</summary>
internal sealed class LabDatabase : IDisposable
{
    public const string FileName = "oedolab.db";

    private readonly string connectionString;

    private LabDatabase(string folder, TimeProvider time)
    {
        Folder = folder;
        Time = time;
        Writing = new WriteMarker(folder);
        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = FilePath,
            Mode = SqliteOpenMode.ReadWrite,
            DefaultTimeout = 10,
            ForeignKeys = true,
        }.ToString();
    }

    public string Folder { get; }

    public string FilePath => Path.Combine(Folder, FileName);

    internal TimeProvider Time { get; }

    internal DateTimeOffset Now => Time.GetUtcNow();

    internal WriteMarker Writing { get; }

    /// <summary>Creates the folder and the database when they are missing, and backs up and upgrades an older one.</summary>
    /// <exception cref="StorageException">The file is damaged or comes from a newer version.</exception>
    public static LabDatabase Open(string folder, TimeProvider time)
    {
        var database = new LabDatabase(DataFolder.Create(folder), time);
        return database.Guarded(() =>
        {
            new SchemaUpgrade(database.Folder, SchemaUpgrade.LabModel, time).Apply();
            return database;
        });
    }

    /// <summary>As <see cref="Open"/>, for a command to which a mistyped folder must not look like an empty lab.</summary>
    public static LabDatabase OpenExisting(string folder, TimeProvider time)
    {
        DataFolder.ExistingDatabase(folder);
        return Open(folder, time);
    }

    /// <summary>Runs queries on one consistent view of the database.</summary>
    public T Read<T>(Func<LabContext, T> query) => Guarded(() =>
    {
        using var context = CreateContext();
        using var snapshot = context.Connection.BeginTransaction(deferred: true);
        context.Database.UseTransaction(snapshot);
        context.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return query(context);
    });

    /// <summary>Makes a change and its audit entries, all or nothing. Keep it short: readings wait for it.</summary>
    public T Change<T>(Author author, Func<AuditedChange, T> change) => Guarded(() =>
    {
        using var context = CreateContext();
        using var transaction = context.Database.BeginTransaction();
        using var marker = Writing.Set();
        var audited = new AuditedChange(context, author, Now);
        var result = change(audited);
        audited.Conclude();
        transaction.Commit();
        return result;
    });

    public void Change(Author author, Action<AuditedChange> change) => Change(author, audited =>
    {
        change(audited);
        return true;
    });

    /// <summary>For Identity's stores, as a scoped service. What is saved through it is not audited unless its user sees to that.</summary>
    public LabContext CreateContext() => Guarded(() => new LabContext(OpenConnection(), ownsConnection: true));

    public void Dispose()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    internal static string Explain(SqliteException failure) => failure.SqliteErrorCode switch
    {
        SQLitePCL.raw.SQLITE_BUSY or SQLitePCL.raw.SQLITE_LOCKED => "is locked by another program. Close that program",
        SQLitePCL.raw.SQLITE_FULL => "cannot grow because the disk is full. Free some space",
        SQLitePCL.raw.SQLITE_IOERR => "cannot be read or written. Check that its disk has free space, and that it is sound",
        SQLitePCL.raw.SQLITE_CORRUPT or SQLitePCL.raw.SQLITE_NOTADB => "is damaged or is no database. Keep it, and restore a backup",
        _ => $"cannot be used ({failure.Message}). Check the disk and the folder's permissions",
    };

    internal SqliteConnection OpenConnection()
    {
        var connection = new SqliteConnection(connectionString);
        try
        {
            connection.Open();
            using var pragmas = connection.CreateCommand();
            pragmas.CommandText = "PRAGMA busy_timeout = 500; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16000000;";
            pragmas.ExecuteNonQuery();
            return connection;
        }
        catch (SqliteException)
        {
            connection.Dispose();
            throw;
        }
    }

    private T Guarded<T>(Func<T> work) => DatabaseFile.Guarded(FilePath, work);
}
