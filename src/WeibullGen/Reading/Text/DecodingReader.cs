using System.Text;

namespace WeibullGen;

/// <summary>
/// Turns bytes into text: UTF-16 and UTF-32 by their marks, otherwise UTF-8 with any invalid byte taken as
/// Windows-1252.
/// </summary>
internal sealed class DecodingReader(Stream stream) : TextReader
{
    private readonly byte[] bytes = new byte[1 << 15];
    private readonly char[] chars = new char[(1 << 15) + 8];
    private readonly Windows1252Fallback fallback = new();
    private Decoder? decoder;
    private bool startsWithMark;
    private int next,
        end;

    /// <summary>
    /// Whether what has been read had a byte-order mark, or was Windows-1252. Excel takes it back only with a mark.
    /// </summary>
    public bool NeedsMark => startsWithMark || fallback.WasUsed;

    /// <summary>How its first line ended; null until one has.</summary>
    public string? LineEnd { get; private set; }

    /// <summary>A workbook's sheet is already text, and keeps what its bytes could not say.</summary>
    public static TextReader Of(Stream stream) => (stream as ISheetStream)?.Text ?? new DecodingReader(stream);

    public override int Read(char[] buffer, int index, int count)
    {
        while (next == end)
        {
            int length = 0;
            for (int read; length < 512 && (read = stream.Read(bytes, length, bytes.Length - length)) > 0; )
                length += read;
            bool isFirst = decoder is null;
            decoder ??= Detect(bytes.AsSpan(0, Math.Min(length, 512))).GetDecoder();
            (next, end) = (0, decoder.GetChars(bytes, 0, length, chars, 0, flush: length == 0));
            startsWithMark |= isFirst && chars[0] == '\uFEFF';
            if (LineEnd is null && Array.IndexOf(chars, '\n', 0, end) is > 0 and var first)
                LineEnd = chars[first - 1] == '\r' ? "\r\n" : "\n";
            if (length == 0 && end == 0)
                return 0;
        }
        count = Math.Min(count, end - next);
        Array.Copy(chars, next, buffer, index, count);
        next += count;
        return count;
    }

    private Encoding Detect(ReadOnlySpan<byte> start)
    {
        // Without a mark, UTF-16 shows in the zero half of each ASCII character.
        int evenZeros = 0,
            oddZeros = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
            (evenZeros, oddZeros) = (evenZeros + (start[i] == 0 ? 1 : 0), oddZeros + (start[i + 1] == 0 ? 1 : 0));
        return start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when oddZeros > start.Length / 4 => Encoding.Unicode,
            _ when evenZeros > start.Length / 4 => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, fallback),
        };
    }

    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public bool WasUsed { get; private set; }

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new ByteByByte(this);

        private sealed class ByteByByte(Windows1252Fallback owner) : DecoderFallbackBuffer
        {
            // Bytes 0x80 to 0x9F; the rest equal their code points.
            private const string Upper = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

            private byte[] unknown = [];
            private int next;

            public override int Remaining => unknown.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (unknown, next, owner.WasUsed) = (bytesUnknown, 0, true);
                return true;
            }

            public override char GetNextChar() =>
                Remaining == 0 ? '\0'
                : unknown[next++] is var b && b is >= 0x80 and < 0xA0 ? Upper[b - 0x80]
                : (char)b;

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
