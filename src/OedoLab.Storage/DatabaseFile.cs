using Microsoft.Data.Sqlite;

namespace OedoLab.Storage;

/// <summary>Plain access to a database file of any version, for what must happen before or without its model.</summary>
internal static class DatabaseFile
{
    /// <summary>Never creates the file.</summary>
    /// <exception cref="StorageException">It is empty, which SQLite would take for a new database, deleting its log.</exception>
    public static SqliteConnection Connect(string path)
    {
        if (new FileInfo(path) is { Exists: true, Length: 0, LinkTarget: null })
        {
            throw Damaged(path, "is empty");
        }

        return Open(path, SqliteOpenMode.ReadWrite);
    }

    public static SqliteConnection Open(string path, SqliteOpenMode mode)
    {
        var connection = new SqliteConnection($"{new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }}");
        connection.Open();
        return connection;
    }

    public static List<string> Texts(this SqliteConnection connection, string sql, string? parameter = null)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddWithValue("$parameter", parameter ?? "");
        using var rows = command.ExecuteReader();
        return [.. rows.Cast<System.Data.IDataRecord>().Select(row => row.GetString(0))];
    }

    /// <summary>Never empty.</summary>
    /// <param name="path">As the message should name it.</param>
    public static List<string> Migrations(this SqliteConnection connection, string path) =>
        connection.Texts("SELECT name FROM sqlite_schema WHERE name = '__EFMigrationsHistory'").Count > 0
        && connection.Texts("SELECT MigrationId FROM __EFMigrationsHistory") is { Count: > 0 } applied
            ? applied
            : throw Damaged(path, "holds no OedoLab tables");

    public static StorageException Damaged(string path, string how) =>
        new($"The database {path} {how}, so it is damaged or is not OedoLab's. Keep it, and restore a backup. Nothing was changed.");

    public static bool IsDamage(Exception failure) =>
        failure.GetBaseException() is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_CORRUPT };

    public static void Guarded(string path, Action work) => Guarded(path, () =>
    {
        work();
        return true;
    });

    /// <summary>Gives SQLite's failures in plain words.</summary>
    public static T Guarded<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is not StorageException && failure.GetBaseException() is SqliteException cause)
        {
            throw new StorageException($"The database {path} {LabDatabase.Explain(cause)}. Nothing was changed.", failure);
        }
    }
}
