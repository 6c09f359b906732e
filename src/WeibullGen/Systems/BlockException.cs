namespace WeibullGen.Systems;

/// <summary>Why blocks make no system, with the one at fault, so that a reader can say where it was written.</summary>
internal sealed class BlockException(Block? culprit, DataErrorKind kind, string message) : Exception(message)
{
    public Block? Culprit => culprit;

    public DataError Error => new(kind, Message);
}
