using System.Text.Json;

namespace OedoLab.Storage;

/// <summary>Reads what can be read of a damaged database, and remembers whether anything could not.</summary>
internal sealed class DamageGuard
{
    public bool HasMetDamage { get; private set; }

    public T Read<T>(Func<T> read, T ifDamaged)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (DatabaseFile.IsDamage(failure) || failure is JsonException)
        {
            HasMetDamage = true;
            return ifDamaged;
        }
    }
}
