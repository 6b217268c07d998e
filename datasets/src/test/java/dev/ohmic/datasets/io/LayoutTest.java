package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of file that a first guess gets wrong. In the tables, a » stands for a tab. */
class LayoutTest {
    private static GraphData read(GraphReader reader, String text) throws IOException {
        return reader.read(Texts.input(text.replace('»', '\t')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#Record ID»Symbol A»Symbol B»Method / 7»x»y»assay / 8»y»z»assay`      | 3 | x~y, y~z
            `# node1,node2,weight / # made today / x,y,2 / y,z,3`                  | 3 | x~y=2, y~z=3
            `#left»right»strength / x»y»2 / y»z»3`                                 | 3 | x~y=2, y~z=3
            when,user_i,user_j / 2020-01-01,1,2 / 2020-01-02,2,3                   | 3 | 1~2, 2~3
            timestamp,p,q / 5,1,2 / 6,2,3                                          | 3 | 1~2, 2~3
            link_id,p,q / 5,1,2 / 6,2,3                                            | 3 | 1~2, 2~3
            line,toBus,fromBus,rateA / 5,1,2,9 / 6,2,3,9 / 7,1,3,8                 | 3 | 1~2, 2~3, 1~3
            score1,score2,team1,team2 / 3,1,x,y / 0,2,y,z                          | 3 | x~y, y~z
            name_x,name_y,paper_id / x,y,70 / y,z,71                               | 3 | x~y, y~z
            geneA,geneB / x,y / z,w                                                | 4 | x~y, z~w
            n1,n2 / n3,n4                                                          | 4 | n1~n2, n3~n4
            :START_ID,:END_ID,relId,:TYPE / 1,2,0,R / 2,3,1,R                      | 3 | 1~2, 2~3
            1400000000 1 2 / 1400000020 2 3                                        | 3 | 1~2, 2~3
            2020-01-01T10:00,x,y,2 / 2020-01-01T10:05,y,z,3                        | 3 | x~y=2, y~z=3
            chr1,pos1,chr2,pos2,count / 1,5,2,5,3 / 2,5,2,9,4                      | 3 | 1:5~2:5=3, 2:5~2:9=4
            chrom1,start1,end1,chrom2,start2,end2 / 1,0,5,1,5,9                    | 2 | 1:0:5~1:5:9
            chr1»0»5»chr2»0»5»3 / chr2»0»5»chr2»5»9»4                              | 3 | chr1:0:5~chr2:0:5=3, chr2:0:5~chr2:5:9=4
            x1,y1,x2,y2 / 0,0,0,1 / 0,1,1,1                                        | 3 | 0:0~0:1, 0:1~1:1
            state_from,county_from,state_to,county_to / A,1,B,1 / A,1,A,2          | 3 | A:1~B:1, A:1~A:2
            chr1»5»chr2»5»3 / chr2»5»chr2»9»4                                      | 3 | chr1:5~chr2:5=3, chr2:5~chr2:9=4
            1»0»500»X»0»500»3                                                      | 2 | 1:0:500~X:0:500=3
            e1,x,y,2 / e2,y,z,3                                                    | 3 | x~y=2, y~z=3
            2020-01-01 10:00 1 2 / 2020-01-01 10:05 2 3                            | 3 | 1~2, 2~3
            x - y 2 / y - z 3                                                      | 3 | x~y=2, y~z=3
            <x> <knows> <y> . / <y> <knows> <z> .                                  | 3 | <x>~<y>, <y>~<z>
            subject,predicate,object / x,p,y / y,p,z                               | 3 | x~y, y~z
            1: 2 / 2: 3                                                            | 3 | 1~2, 2~3
            0,1,2,3,4 / 0,0,1,2,3 / 1,2,2,3,4                                      | 5 | 0~1, 0~2, 1~2, 2~3, 3~4
            ,a,b,c / a,False,True,False / b,True,False,True / c,False,True,False   | 3 | a~b, b~c
            a,0,2,0,0,0 / b,2,0,0,0,0 / c,0,0,0,0,0 / d,0,0,0,0,3 / e,0,0,0,3,0    | 5 | a~b=2, d~e=3
            1,0,2,0,0,0 / 2,2,0,0,0,0 / 3,0,0,0,0,0 / 4,0,0,0,0,3 / 5,0,0,0,3,0    | 5 | 1~2=2, 4~5=3
            x pp y z / y pd z / w                                                  | 4 | x~y, x~z, y~z
            big x»binds»y / y»binds»z                                              | 3 | big x~y, y~z
            a b c d / b c / c d / d                                                | 4 | a~b, a~c, a~d, b~c, c~d
            1: 2 3 4 / 2: 3 / 3: 4 / 4:                                            | 4 | 1~2, 1~3, 1~4, 2~3, 3~4
            0,0,1,2,3 / 1,2,2,3,4                                                  | 5 | 0~1, 0~2, 1~2, 2~3, 3~4
            from,to,0 / 1,2,5 / 2,3,6                                              | 3 | 1~2=5, 2~3=6
            level_0,level_1,0 / x,y,5 / y,z,6                                      | 3 | x~y=5, y~z=6
            ,,0 / 1,2,5 / 2,3,6                                                    | 3 | 1~2=5, 2~3=6
            ,from,to,0 / 0,x,y,5 / 1,y,z,6                                         | 3 | x~y=5, y~z=6
            "","V1","V2" / "1",4,5 / "2",5,6 / "3",4,6                             | 3 | 4~5, 5~6, 4~6
            "","V1","V2","V3" / "1",0,2,0 / "2",2,0,1 / "3",0,1,0                  | 3 | 1~2=2, 2~3
            "X1a" "b.c" "d" / "1a" 0 2 0 / "b-c" 2 0 1 / "d" 0 1 0                 | 3 | 1a~b-c=2, b-c~d
            ,a,b,c / c,0,1,0 / a,0,2,0 / b,2,0,1                                   | 3 | a~b=2, b~c
            plant,bee,fly,moth / rose,1,0,2 / sage,0,3,0                           | 5 | L:rose~R:bee, L:rose~R:moth=2, L:sage~R:fly=3
            ,p,q / x,1,2 / y,0,3                                                   | 4 | L:x~R:p, L:x~R:q=2, L:y~R:q=3
            "from" "to" "weight" / "1" "x" "NA" 2 / "2" NA "y" NA / "3" "x" "z" 1  | 4 | x~NA=2, x~z
            from,to / x,y / from,to / y,z                                          | 3 | x~y, y~z
            p;q;w / x;y;1,5 / p;q;w / y;z;2                                        | 3 | x~y=1.5, y~z=2
            Source,Target,Type,Weight / x,y,Undirected,2 / y,x,Undirected,2 / y,z,Directed,1 / z,y,Directed,1 | 3 | x~y=4, y~z
            *Vertices 3 / *Edges / 1 2 2 / 2 1 2 / *Arcs / 2 3 1 / 3 2 1           | 3 | 1~2=4, 2~3
            *Vertices 3 / *Arcs / 2 3 1 / 3 2 1 / *Edges / 1 2 2 / 2 1 2           | 3 | 1~2=4, 2~3
            A "title / *Vertices 2 / *Colours / red / *Edges / 1 2                 | 2 | 1~2
            % sym posweighted / 1 2 2 / 2 1 2                                      | 2 | 1~2=4
            % bip positive / 1 1 / 1 1 2 / 1 2                                     | 3 | L:1~R:1=3, L:1~R:2
            % sym dynamic / 2 1 -1 9 / 1 2 +1 5 / 2 3 +1 6 / 2 3 -1 7 / 3 2 1 8    | 3 | 2~3
            1 2 0.30000001 / 2 1 0.30000001 / 2 3 0.1 / 3 2 0.1                    | 3 | 1~2=0.30000001, 2~3=0.1
            1 2 1000000 / 2 1 1000001                                              | 2 | 1~2=2000001
            graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value "3" ] edge [ source 2 target 1 value "3" ] ] | 2 | 1~2=3
            <graphml><graph><edge source="x" target="y" weight="2"/></graph></graphml> | 2 | x~y=2
            <graphml><graph><edge source="x" target="y"><data key="weight">2</data></edge></graph></graphml> | 2 | x~y=2
            x y {"strength": 2, "year": 1999} / y z {"strength": 3}                | 3 | x~y=2, y~z=3
            %%MatrixMarket matrix coordinate real general / % 3 3 2 / 1 1 1D0 / 3 2 2.5d-1 | 3 | 2~3=0.25
            %%MatrixMarket matrix coordinate integer general / % 3 3 2 / 2 1 5 / 3 2 4     | 3 | 1~2=5, 2~3=4
            %%MatrixMarket matrix coordinate integer general / % 3 3 1 / 3 3 1 / 3 2 4     | 3 | 2~3=4
            %%MatrixMarket matrix array real symmetric / 2 2 / 0D0 / 2D0 / 0.D0    | 2 | 1~2=2
            """)
    void aFileIsReadAsItsOwnerMeant(String text, int vertices, String edges) throws IOException {
        GraphData data = read(Texts.READER, text);
        assertEdges(edges, data);
        assertEquals(vertices, data.labels().size());
    }

    @Test
    void tuplesAreLabels() throws IOException {
        GraphData data = Texts.read("((0, 1), 'a') (2, 3) 1.5 / (2, 3) 7 2");
        assertEquals(Map.of(Set.of("((0, 1), 'a')", "(2, 3)"), 1.5, Set.of("(2, 3)", "7"), 2.0), Texts.edges(data));
    }

    @Test
    void roundingToFloatsLeavesAMatrixSymmetric() throws IOException {
        assertEquals(0.1, Texts.read("1 2 0.1 / 2 1 " + (double) 0.1f).graph().totalWeight(), 1e-8);
    }

    @Test
    void commentsOfAnyLengthHideNoFormat() throws IOException {
        String licence = "# all rights reserved\n".repeat(20_000);
        assertEdges("1~2", Texts.read(licence + "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"));
        assertEdges("x~y=2", Texts.read(licence + "weight,from,to / 2,x,y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,weight,year,note / x,y,1,1999,old                              | 'year', 'note'
            1 2 3 4 / 2 3 4 5 / 1 3 9 9                                            | column 4
            % sym positive / 1 2 / 2 3 1 77                                        | past column 3
            % sym unweighted / % 9 3 3 / 1 2 / 2 3                                 | declares 9 rows, but has 2
            x y {'weight': 1} / y z {'weight': 1, 'toll': 5}                       | 'toll'
            graph [ node [ id 1 size 3 ] node [ id 2 ] edge [ source 1 target 2 ] ] | 'size'
            graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 1 lanes "2" ] ] | 'lanes'
            <graphml><graph><edge source="x" target="y"/><edge source="y" target="z"><data key="weight">2</data></edge></graph></graphml> | 'weight'
            *Vertices 2 / *Edges / 1 2 / *Vector sizes / *Vertices 2 / 5 / 6       | '*vector'
            p max 2 1 / n 1 s / a 1 2 5                                            | about vertices
            `# Nodes: 4 Edges: 5 / 1 2 / 2 3`                                      | declares 5 rows, but has 2
            x»y,z / y»x,z / z»x,y                                                  | hold other labels
            1 2:0.5 / 2 3:0.25 / 3 1:2                                             | hold other labels
            p,q / x,y / y,z / p,q / z,x                                            | --header
            0,1 / 7,8 / 8,9 / 7,9                                                  | --header
            0 1 2 / 1 2 3 / 2 3 4 / 3 4 5 / 4 5 6 / 5 6 7 / 6 7 0 / 7 0 1          | --format adjlist
            x y / y z / z x.                                                       | look alike
            x pp y / y pd z                                                        | 'pp', 'pd'
            from,to / x,NA / y,x                                                   | 'NA' was read as a vertex
            (1,2) / (2,3)                                                          | open a bracket
            `from,to / x,y / #1 fan,x`                                             | line 3 was skipped
            """)
    void whatIsNotUsedIsNamedInAWarning(String text, String phrase) throws IOException {
        assertSays(read(Texts.READER, text).report().warnings(), phrase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x y 1 / y z 2
            ,source,target,weight / 0,x,y,1 / 1,y,z,2
            Source,Target,Weight,Type / x,y,1,Undirected
            0 1 3 / 1 2 1 / 2 3 4 / 3 4 1 / 4 5 5 / 5 6 2
            % sym positive / % 2 3 3 / 1 2 / 2 3
            `from,to / x,y / # checked by Ann, in May / y,z`
            """)
    void aFileThatIsWhollyUsedHasNoWarning(String text) throws IOException {
        assertEquals(List.of(), read(Texts.READER, text).report().warnings());
    }

    @Test
    void theReportGivesTheReasonForEachChoice() throws IOException {
        assertEquals(
                List.of(
                        "an edge list: it has rows of cells, and the signs of no other format",
                        "header on line 1: its cells are names, unlike those below",
                        "ends in 'bus_a' and 'bus_b': their names are a pair",
                        "weights in 'flow': the name means a weight"),
                Texts.read("flow,bus_a,bus_b / 2,1,5").report().evidence());
    }

    @Test
    void partsWhoseColumnsDifferAreRefused() {
        assertRefused(() -> Texts.read("src,dst,weight / 1,2,3 / weight,src,dst / 4,1,3"), "line 3", "another order");
    }

    @Test
    void aRefusalNamesTheCauseAndAdviceThatHelps() {
        assertRefused(() -> Texts.read("# a / b 2 / c 1 / # b / c 3 / # c / d 1 / "), "LGL");
        assertRefused(() -> Texts.read(",p,q / x,#REF!,2 / y,0,3 / z,1,1"), "'#REF!'");
        assertRefused(() -> Texts.read("from,to / #x,#y"), "--no-comments");
        assertRefused(() -> Texts.read(",a,b,c / a,0,,1 / b,1,0,1 / c,1,1,0"), "column 3 is missing", "write 0");
    }

    @Test
    void neighboursThatWereSavedAsFloatsAreWholeNumbers() throws IOException {
        String table = "0 1 2 3 / 1 2 3 4 / 2 3 4 0 / 3 4 0 1 / 4 0 1 2";
        assertEquals(Texts.edges(Texts.read(table)), Texts.edges(Texts.read(table.replaceAll("\\d", "$0.000e+00"))));
    }
}
