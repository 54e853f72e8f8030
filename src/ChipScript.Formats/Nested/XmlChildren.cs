using System.Xml;
using System.Xml.Linq;

namespace ChipScript.Formats;

/// <summary>The children of an XML file's root, one at a time.</summary>
internal sealed class XmlChildren(TextInput input, string root) : IDisposable
{
    private readonly long linesAbove = input.PeekAll().TakeWhile(line => line.IsBlankOrComment).Count();
    private XmlReader? reader;

    public Line LineOf(XElement element) => new(input.Name, ((IXmlLineInfo)element).LineNumber + linesAbove, "");

    /// <summary>Null at the end of the file, once all of it has proved well formed.</summary>
    public XElement? Next()
    {
        try
        {
            reader ??= Open();
            while (reader.Read())
            {
                if (reader.NodeType != XmlNodeType.Element)
                    continue;
                using var child = reader.ReadSubtree();
                return XElement.Load(child, LoadOptions.SetLineInfo);
            }

            return null;
        }
        catch (XmlException error)
        {
            string cause = error.Message.Split(" Line ")[0].TrimEnd('.');
            throw new FileFormatException(input.Name, error.LineNumber + linesAbove, $"this is not valid XML: {cause}");
        }
    }

    public void Dispose() => reader?.Dispose();

    private XmlReader Open()
    {
        for (int i = 0; i < linesAbove; i++)
            input.Next();
        var opened = XmlReader.Create(new Lines(input), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
        opened.MoveToContent();
        if (opened.LocalName.Equals(root, StringComparison.OrdinalIgnoreCase))
            return opened;
        long line = ((IXmlLineInfo)opened).LineNumber + linesAbove;
        throw new FileFormatException(input.Name, line, ForeignFormats.XmlRefusal(opened.LocalName));
    }

    /// <summary>The decoded lines, without the space that may not come before an XML declaration.</summary>
    private sealed class Lines(TextInput input) : TextReader
    {
        private ReadOnlyMemory<char> rest = (input.Next()?.Text.TrimStart() + "\n").AsMemory();

        public override int Read(char[] buffer, int index, int count)
        {
            if (rest.IsEmpty && input.Next() is { } line)
                rest = (line.Text + "\n").AsMemory();
            count = Math.Min(count, rest.Length);
            rest.Span[..count].CopyTo(buffer.AsSpan(index));
            rest = rest[count..];
            return count;
        }
    }
}
