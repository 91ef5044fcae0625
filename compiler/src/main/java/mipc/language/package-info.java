/** The modelling language, from the text of a model and its data to a matrix. */
package mipc.language;
