using System.Text;

namespace WeibullGen;

internal static class BoundedReading
{
    /// <summary>All of a text, without its byte order mark. It stops as soon as that is too long.</summary>
    public static string WholeText(TextReader reader, int longest, Func<Exception> tooLong)
    {
        var text = new StringBuilder();
        char[] block = new char[1 << 14];
        for (int read; (read = reader.Read(block, 0, block.Length)) > 0; )
        {
            if (text.Append(block, 0, read).Length > longest)
                throw tooLong();
        }
        return text.ToString().TrimStart('\uFEFF');
    }
}
