namespace WeibullGen.Cli;

/// <summary>Standard error. If it is full or closed, the messages are lost, but a good run still ends well.</summary>
internal sealed class MessageWriter(TextWriter inner) : TextWriter
{
    public override System.Text.Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            inner.Write(value);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report it.
        }
    }
}
