using System.Xml;

namespace WeibullGen.Systems;

/// <summary>An element of an XML file, with where it stands.</summary>
internal sealed record XmlItem(
    string Tag,
    Dictionary<string, string> Attributes,
    List<XmlItem> Children,
    int Line,
    int Column
)
{
    /// <summary>Reads a document. It may not have a DTD, so nothing outside it is ever opened.</summary>
    public static XmlItem Read(TextReader text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        Stack<XmlItem> open = new([new("", [], [], 1, 1)]);
        try
        {
            using var reader = XmlReader.Create(text, settings);
            while (reader.Read())
            {
                if (reader.NodeType == XmlNodeType.EndElement)
                    open.Pop();
                if (reader.NodeType != XmlNodeType.Element)
                    continue;
                var place = (IXmlLineInfo)reader;
                var item = new XmlItem(reader.Name, [], [], place.LineNumber, place.LinePosition);
                open.Peek().Children.Add(item);
                if (!reader.IsEmptyElement)
                    open.Push(item);
                while (reader.MoveToNextAttribute())
                    item.Attributes[reader.Name] = reader.Value;
            }
        }
        catch (XmlException problem)
        {
            // The parser gives no place for a DTD, and its own words tell a programmer how to allow one.
            bool hasPlace = problem.LineNumber > 0;
            string reason = hasPlace
                ? $"This is not well-formed XML: {Show.Plain(problem.Message)}"
                : "This XML is empty, or has a DOCTYPE. DTDs and entities are not read, so remove any DOCTYPE.";
            throw new ReadException(
                new DataError(
                    DataErrorKind.BadLayout,
                    reason,
                    hasPlace ? problem.LineNumber : null,
                    hasPlace ? problem.LinePosition : null
                )
            );
        }
        return open.Peek().Children[0];
    }
}
