package mipc.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NameListTest {
    @Test
    void findsEachOfManyNamesAndTheFirstOfTwoThatAreAlike() {
        NameList names = new NameList();
        for (int k = 0; k < 5000; k++) {
            assertEquals(k, names.add("é(" + k + ")"));
        }
        assertEquals(7, names.add("é(7)"));
        assertEquals(5001, names.size());
        for (int k = 0; k < 5000; k++) {
            assertEquals(k, names.find("é(" + k + ")"));
            assertEquals("é(" + k + ")", names.get(k));
        }
        assertEquals(-1, names.find("é(5000)"));
    }
}
